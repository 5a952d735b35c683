// Capacity design of a wall that `ddbd` has designed. docs/methods/capacity-design.md gives its source.
import { findGivenSteel, parseBuilding, totalHeight, type Building } from '@spandrel/walls';
import type { z } from 'zod';
import type { Analysis, Series } from '../Analysis';
import { mechanismOptions, solveMechanism } from '../capacity/mechanism';
import { buildDesignTask, reinforced, type DesignTask } from '../ddbd/DesignTask';
import { designWall } from '../ddbd/designWall';
import { basisOptions, designBasis, type Basis } from './Basis';
import { curves, METHODS, methods, outputs, type Method } from './catalogue';
import {
  dchAmplification,
  DCM_AMPLIFICATION,
  eurocodeMoment,
  firstModeShear,
  foxCoefficients,
  foxShear,
  priestleyMoment,
  priestleyShear,
  times,
  valueAtHeight,
  type Envelope,
} from './envelopes';

interface Input {
  task: DesignTask;
  /** The wall with the design's own steel, where it has any. */
  built?: Building;
  options: z.output<typeof basisOptions>;
}

/** Fox lets the piers yield this far above their hinge. */
const CURVATURE_DUCTILITY = 3;

/** @param provided The wall's strength over its design moment. */
function remarkOn(basis: Basis, provided: number): string {
  return [
    foxCoefficients(basis).base < 0 &&
      `Fox's C2 is negative at a wall ductility of ${basis.wallDuctility.toFixed(2)}, and is held at zero`,
    provided < 0.995 &&
      `the given steel has only ${(100 * provided).toFixed(0)} % of the design moment, so the ductility exceeds that of these envelopes`,
  ]
    .filter(Boolean)
    .join('; ');
}

export const capacityDesign: Analysis<Input['options'], Input> = {
  name: 'capacity-design',
  version: 2,
  label: 'Capacity design envelopes',
  options: basisOptions,
  needsMotion: false,
  spectrumAffects: [],
  outputs,
  curves,

  input: (setting) => ({
    task: buildDesignTask(setting),
    built: findGivenSteel(setting.design) && parseBuilding(setting.design),
    options: setting.options,
  }),

  cost: () => 0.003,

  run({ task, built, options }) {
    const design = designWall(task);
    const mechanism = solveMechanism(built ?? reinforced(task.building, design), mechanismOptions.parse({}));
    const basis = designBasis(task, { design, mechanism }, options);
    const height = totalHeight(task.building);
    const share = Math.max(...mechanism.piers.map(({ moment }) => moment)) / basis.pierStrength;
    const epsilon = dchAmplification(basis);
    const shears: Record<Method, Envelope> = {
      dcm: times(firstModeShear(basis), DCM_AMPLIFICATION),
      dch: times(firstModeShear(basis), epsilon),
      priestley: priestleyShear(basis),
      fox: foxShear(basis),
    };
    const pierShear = (method: Method): Envelope =>
      method === 'fox' ? foxShear(basis, share) : times(shears[method], share);
    const [eurocode, priestley] = [eurocodeMoment(basis), priestleyMoment(basis)];
    const moments = (part: number): Series[] => [
      { name: 'Eurocode 8', ...times(eurocode, part) },
      { name: METHODS.priestley, ...times(priestley, part) },
    ];
    const curvatureLimit = CURVATURE_DUCTILITY * design.yieldCurvature;
    return {
      outputs: {
        ...Object.fromEntries(
          methods.flatMap((method) => [
            [`${method}BaseShear`, shears[method].x[0]],
            [`${method}MidShear`, valueAtHeight(shears[method], height / 2)],
            [`${method}PierShear`, pierShear(method).x[0]],
          ]),
        ),
        dchAmplification: epsilon,
        compressionPierShare: share,
        eurocodeMidMoment: valueAtHeight(eurocode, height / 2),
        priestleyMidMoment: valueAtHeight(priestley, height / 2),
        // Equation 7: half of the moment that a floor's beams put on the piers.
        foxRoofMoment: (options.overstrength * mechanism.couplingMoment) / (2 * design.forces.length),
        foxCurvatureLimit: curvatureLimit,
      },
      curves: {
        shearEnvelope: methods.map((method) => ({ name: METHODS[method], ...shears[method] })),
        pierShearEnvelope: methods.map((method) => ({ name: METHODS[method], ...pierShear(method) })),
        wallMomentEnvelope: moments(1),
        pierMomentEnvelope: moments(share),
        curvatureEnvelope: [
          { name: METHODS.fox, x: [curvatureLimit, curvatureLimit], y: [design.hingeLength, height] },
        ],
      },
      remark: remarkOn(basis, mechanism.moment / design.moment),
    };
  },
};
