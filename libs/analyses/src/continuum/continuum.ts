// Elastic coupled and mixed walls by the continuous medium. docs/methods/continuum.md gives its sources.
import { badInput, KPA_PER_MPA } from '@spandrel/base';
import { bentsOf, floorLevels, heightOf, perStorey, required, weightOf, type Bent } from '@spandrel/walls';
import type { Analysis, Setting } from '../Analysis';
import { isUniform, meanWalls } from './AtFloors';
import type { Beam, Materials } from './beams';
import { codeBaseShear, type Seismic } from './codeBaseShear';
import { curveSpecs, curvesOf } from './curves';
import { continuumOptions, type ContinuumOptions } from './options';
import { respond } from './respond';
import { sectionsOf } from './sectionsOf';
import { parametersOf } from './solveWalls';

interface Input {
  bents: Bent[];
  /** m⁴ */
  plainWallInertia: number;
  materials: Materials;
  seismic?: Seismic;
  options: ContinuumOptions;
}

/** What the code's base shear is worked from, where a spectrum gives one and the options do not. */
function seismicOf(
  { design, options, spectrum }: Setting<ContinuumOptions>,
  { wall }: Bent,
): Input['seismic'] {
  const idle =
    options.load && (['shape', 'baseShearLimit'] as const).find((name) => options[name] !== undefined);
  if (idle) throw badInput('this has no effect, since the load is given', ['continuum', idle]);
  if (options.load || options.baseShearLimit || !spectrum) return undefined;
  const floorMasses = perStorey(required(design.floorMass, 'floorMass'), wall.storeyHeights.length);
  return { spectrum, height: heightOf(wall), weight: weightOf({ floorMasses }) };
}

export const continuum: Analysis<ContinuumOptions, Input> = {
  name: 'continuum',
  version: 1,
  label: 'Elastic continuous medium',
  options: continuumOptions,
  needsMotion: false,
  outputs: [
    { name: 'k', label: "k, the piers' axial flexibility", unit: '' },
    { name: 'alpha', label: "α, the beams' stiffness against the piers'", unit: '1/m' },
    { name: 'kAlphaH', label: 'kαH', unit: '', headline: true },
    {
      name: 'elasticCoupling',
      label: 'Elastic degree of coupling',
      unit: '',
      estimates: 'couplingAtPeakMoment',
      headline: true,
    },
    { name: 'elasticRoofDisplacement', label: 'Elastic roof displacement', unit: 'm' },
    { name: 'elasticDrift', label: 'Elastic storey drift', unit: '' },
    { name: 'baseShear', label: 'Base shear of the static load', unit: 'kN' },
    { name: 'peakBeamShear', label: 'Shear of the critical beam', unit: 'kN', headline: true },
    {
      name: 'peakBeamLevel',
      label: 'Depth of the peak shear flow below the roof, over the height',
      unit: '',
    },
    { name: 'peakShearDemand', label: 'Critical over average beam shear', unit: '' },
    { name: 'peakBeamShearStress', label: 'Peak beam shear stress over √fck (MPa)', unit: '' },
    {
      name: 'chordRotation',
      label: 'Beam chord rotation, from the elastic one',
      unit: 'rad',
      estimates: 'beamRotation',
    },
    { name: 'beamDuctility', label: 'Beam ductility demand, from the elastic rotation', unit: '' },
    { name: 'shearLimitRatio', label: "Beam shear over its kind's limit", unit: '' },
    {
      name: 'buildableLimitRatio',
      label: 'Beam shear over the most for which diagonals can be placed',
      unit: '',
    },
    { name: 'ductilityLimitRatio', label: "Beam ductility demand over its kind's limit", unit: '' },
  ],
  curves: curveSpecs,

  input(setting) {
    const { design } = setting;
    const bents = bentsOf(design);
    return {
      bents,
      plainWallInertia: design.plainWallInertia,
      materials: {
        concreteModulus: design.concrete.modulus,
        fck: design.fck,
        yieldStrain: design.fyk / design.steel.modulus,
      },
      seismic: seismicOf(setting, bents[0]),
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
    const bents = described.map((bent) => sectionsOf(bent, materials, options));
    const levels = floorLevels(described[0].wall);
    const plainBending = plainWallInertia * materials.concreteModulus * KPA_PER_MPA;
    const building = { levels, bents, plainBending };
    const { k, alpha } = parametersOf(meanWalls(building));
    const response = respond(
      building,
      seismic ? { ...options, baseShearLimit: codeBaseShear(seismic, options) } : options,
    );
    const { beams, displacements } = response;
    const [{ couples, bendings }] = response.bents;

    const peaks = beams.map(({ shears }) => Math.max(...shears));
    const critical = peaks.indexOf(Math.max(...peaks));
    // The worst of a demand over a capacity, among the beams that have that capacity.
    const worst = (
      name: string,
      demand: 'shears' | 'rotations',
      capacity: (beam: Beam) => number | undefined,
    ): Record<string, number> => {
      const ratios = bents.flatMap((bent, j) =>
        bent.beams
          .map(capacity)
          .flatMap((value, floor) => (value ? Math.abs(beams[j][demand][floor]) / value : [])),
      );
      return ratios.length ? { [name]: Math.max(...ratios) } : {};
    };
    return {
      outputs: {
        k,
        alpha,
        kAlphaH: k * alpha * heightOf(described[0].wall),
        elasticCoupling: couples[0] / (couples[0] + bendings[0]),
        elasticRoofDisplacement: displacements[displacements.length - 1],
        elasticDrift: Math.max(...response.drifts),
        baseShear: response.baseShear,
        peakBeamShear: peaks[critical],
        peakBeamLevel: response.bents[critical].peakLevel(),
        peakShearDemand: peaks[critical] / beams[critical].meanShear,
        ...worst('peakBeamShearStress', 'shears', (beam) => beam.unitShear),
        ...worst('chordRotation', 'rotations', () => 1),
        ...worst('beamDuctility', 'rotations', (beam) => beam.yieldRotation),
        ...worst('shearLimitRatio', 'shears', (beam) => beam.shearLimit),
        ...worst('buildableLimitRatio', 'shears', (beam) => beam.buildableShear),
        ...worst('ductilityLimitRatio', 'rotations', (beam) => beam.yieldRotation * beam.ductilityLimit),
      },
      curves: curvesOf(response, levels),
      remark: isUniform(building)
        ? ''
        : 'the storeys differ, so continuum works floor by floor, and its k and kαH are means',
    };
  },
};
