import { GRAVITY, measure } from '@spandrel/base';
import { spectralAcceleration } from '@spandrel/motions';
import { floorLevels } from '@spandrel/walls';
import { sum } from 'simple-statistics';
import { z } from 'zod';
import type { Mechanism } from '../capacity/mechanism';
import type { DesignTask } from '../ddbd/DesignTask';
import type { WallDesign } from '../ddbd/designWall';
import { secantBending, solveInitialPeriod } from '../ddbd/stiffness';
import { overturningMoments } from '../ddbd/yieldShape';
import { spectrumPlateau } from '../spectrumPlateau';

export const basisOptions = z.strictObject({
  overstrength: measure("Priestley's and Fox's overstrength factor φo, on the expected strength")
    .min(1)
    .default(1.25),
  hardening: measure("Eurocode 8's overstrength factor γRd").min(1).default(1.2),
  intensity: measure('Intensity of shaking over that of the design').positive().default(1),
  plateau: measure("Design acceleration for Fox's higher modes; by default the spectrum's greatest", 'g')
    .positive()
    .optional(),
});

/** What the envelopes are worked from. It is of one coupled wall, in m, t, s and kN. */
export interface Basis {
  /** The elevations of the base and the floors. */
  levels: number[];
  /** The first mode's design shear in each storey. */
  shears: number[];
  /** The sum of the piers' design moments at the foot and at the top of each storey. */
  moments: { z: number; moment: number }[];
  /** MRd/MEd of the whole wall, and at least 1. */
  surplus: number;
  /** The sum of the piers' strengths at the base. */
  pierStrength: number;
  overstrength: number;
  hardening: number;
  wallDuctility: number;
  systemDuctility: number;
  initialPeriod: number;
  /** EI of both piers. */
  bending: number;
  mass: number;
  /** Se(Tc)/Se(T1) */
  spectralRatio: number;
  /** The plateau's acceleration (m/s²) and the period at its end. */
  plateau: { acceleration: number; end: number };
}

/** @param wall.mechanism Of the wall as it is reinforced. */
export function designBasis(
  task: DesignTask,
  { design, mechanism }: { design: WallDesign; mechanism: Mechanism },
  options: z.output<typeof basisOptions>,
): Basis {
  const { building, couplingRatio, spectrum } = task;
  const { forces } = design;
  const levels = floorLevels(building);
  const overturning = overturningMoments(levels, forces);
  const ofOneFloor = (couplingRatio * design.moment) / forces.length;
  const initialPeriod = solveInitialPeriod(task, design);
  const plateau = spectrumPlateau(spectrum);
  return {
    levels,
    shears: forces.map((_, storey) => sum(forces.slice(storey))),
    moments: forces.flatMap((_, storey) =>
      [storey, storey + 1].map((level) => ({
        z: levels[level],
        moment: overturning[level] - ofOneFloor * (forces.length - storey),
      })),
    ),
    surplus: Math.max(1, mechanism.moment / design.moment),
    pierStrength: mechanism.moment - mechanism.couplingMoment,
    overstrength: options.overstrength,
    hardening: options.hardening,
    // Displacements grow with the intensity. Eurocode 8's q does not.
    wallDuctility: options.intensity * design.wallDuctility,
    systemDuctility: design.systemDuctility,
    initialPeriod,
    bending: secantBending(task, design),
    mass: sum(building.floorMasses),
    spectralRatio: plateau.acceleration / spectralAcceleration(spectrum, initialPeriod),
    plateau: {
      acceleration: GRAVITY * options.intensity * (options.plateau ?? plateau.acceleration),
      end: plateau.end,
    },
  };
}
