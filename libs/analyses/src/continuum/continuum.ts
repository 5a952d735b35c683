// Elastic coupled and mixed walls by the continuous medium. docs/methods/continuum.md gives its sources.
import { badInput, KPA_PER_MPA } from '@spandrel/base';
import {
  buildBents,
  floorLevels,
  perStorey,
  required,
  totalHeight,
  weightAbove,
  type Bent,
} from '@spandrel/walls';
import type { Analysis, Setting } from '../Analysis';
import type { Materials } from './beams';
import { codeBaseShear, type Seismic } from './codeBaseShear';
import { buildCurves, curveSpecs } from './curves';
import { elasticSections } from './elasticSections';
import { continuumOptions, type ContinuumOptions } from './options';
import { collectOutputs, outputSpecs } from './outputs';
import { respond } from './respond';
import { isUniform } from './Storeys';

interface Input {
  bents: Bent[];
  /** m⁴ */
  plainWallInertia: number;
  materials: Materials;
  seismic?: Seismic;
  options: ContinuumOptions;
}

/** What the code's base shear is worked from, where a spectrum gives one and the options do not. */
function seismicInput(
  { design, options, spectrum }: Setting<ContinuumOptions>,
  { wall }: Bent,
): Input['seismic'] {
  const idle =
    options.load && (['shape', 'baseShearLimit'] as const).find((name) => options[name] !== undefined);
  if (idle) throw badInput('this has no effect, since the load is given', ['continuum', idle]);
  if (options.load || options.baseShearLimit || !spectrum) return undefined;
  const floorMasses = perStorey(required(design.floorMass, 'floorMass'), wall.storeyHeights.length);
  return { spectrum, height: totalHeight(wall), weight: weightAbove({ floorMasses }) };
}

export const continuum: Analysis<ContinuumOptions, Input> = {
  name: 'continuum',
  version: 1,
  label: 'Elastic continuous medium',
  options: continuumOptions,
  needsMotion: false,
  outputs: outputSpecs,
  curves: curveSpecs,

  input(setting) {
    const { design } = setting;
    const bents = buildBents(design);
    return {
      bents,
      plainWallInertia: design.plainWallInertia,
      materials: {
        concreteModulus: design.concrete.modulus,
        fck: design.fck,
        yieldStrain: design.fyk / design.steel.modulus,
      },
      seismic: seismicInput(setting, bents[0]),
      options: setting.options,
    };
  },

  withholds({ bents }, output) {
    const kinds = bents.flatMap(({ wall }) => wall.bays.map(({ kind }) => kind));
    if (output === 'peakBeamShearStress' && kinds.length && kinds.every((kind) => kind === 'steel'))
      return 'the beams are of steel';
    if (output === 'buildableLimitRatio' && kinds.length && !kinds.includes('diagonal'))
      return 'no beam has diagonals';
    return undefined;
  },

  cost: ({ bents }) => 2e-5 * bents.length * bents[0].wall.storeyHeights.length,

  run({ bents: described, plainWallInertia, materials, seismic, options }) {
    const bents = described.map((bent) => elasticSections(bent, materials, options));
    const levels = floorLevels(described[0].wall);
    const plainBending = plainWallInertia * materials.concreteModulus * KPA_PER_MPA;
    const building = { levels, bents, plainBending };
    const response = respond(
      building,
      seismic ? { ...options, baseShearLimit: codeBaseShear(seismic, options) } : options,
    );
    return {
      outputs: collectOutputs(building, response),
      curves: buildCurves(response, levels),
      remark: isUniform(building)
        ? ''
        : 'the storeys differ, so continuum works floor by floor, and its k and kαH are means',
    };
  },
};
