// Direct displacement-based design of one coupled wall, from its limits to its steel.
import { inadmissible } from '@spandrel/base';
import { beamRotations, neutralAxisDepth, plasticHingeLength } from './deformationCapacity';
import { requireEqualPiers, type DesignTask, type EqualPier } from './DesignTask';
import { pierSteelFor } from './pierSteelFor';
import { substituteStructure, type Substitute } from './substituteStructure';
import { solveYieldShape } from './yieldShape';

/** Of one coupled wall, in m, t, s and kN. */
export interface WallDesign extends Substitute {
  pier: EqualPier;
  yieldCurvature: number;
  contraflexure: number;
  hingeLength: number;
  drift: number;
  beamYieldRotation: number;
  /** Of one beam. */
  beamStrength: number;
  rhoM: number;
  /** Where something other than the drift limit, or than strength, decided. */
  remarks: string[];
}

const MOST_ROUNDS = 100;

export function designWall(task: DesignTask): WallDesign {
  const { building, couplingRatio, performance } = task;
  const pier = requireEqualPiers(task);
  const [{ span, count }] = building.bays;
  const yieldCurvature = (2 * building.steel.strength) / (building.steel.modulus * pier.length);
  const shape = solveYieldShape(building, { couplingRatio, curvature: yieldCurvature });
  const { contraflexure } = shape;
  const yieldDrift = shape.slope(contraflexure);
  const hingeLength = plasticHingeLength(task, pier, contraflexure);
  // A beam turns by this much more than the piers.
  const gearing = pier.leverArm / span;

  // The piers' axial force and the size of the beams' bars depend on the design.
  let couplingShear = 0;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const beamStrength = couplingShear / (count * building.storeyHeights.length);
    const beams = beamRotations(task, beamStrength || Infinity);
    const depth = neutralAxisDepth(task, pier, pier.gravity + couplingShear);
    const [limit, plasticRotation] = Object.entries({
      drift: performance.drift - yieldDrift,
      steelStrain: ((1.2 * performance.steelStrain) / pier.length - yieldCurvature) * hingeLength,
      concreteStrain: (performance.concreteStrain / depth - yieldCurvature) * hingeLength,
      beamStrain: beams.limit / gearing - yieldDrift,
    }).reduce((least, next) => (next[1] < least[1] ? next : least));
    if (plasticRotation < 0) throw inadmissible(`performance.${limit} is reached before the piers yield`);

    const substitute = substituteStructure(task, {
      shape,
      plasticRotation,
      beamYieldSlope: beams.atYield / gearing,
    });
    const assumed = couplingShear;
    couplingShear = (couplingRatio * substitute.moment) / pier.leverArm;
    if (Math.abs(couplingShear / assumed - 1) > 1e-9) continue;

    const { rhoM, isLeast } = pierSteelFor(building, pier, { moment: substitute.moment, beamStrength });
    return {
      ...substitute,
      pier,
      yieldCurvature,
      contraflexure,
      hingeLength,
      drift: yieldDrift + plasticRotation,
      beamYieldRotation: beams.atYield,
      beamStrength,
      rhoM,
      remarks: [
        ...(limit === 'drift' ? [] : [`performance.${limit} limits the design displacement`]),
        ...(isLeast ? ['the least steel makes the piers stronger than the design needs'] : []),
      ],
    };
  }
  throw inadmissible("the beams' strength and the strain limits settle on no design");
}
