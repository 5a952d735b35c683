// Buildings of every kind under synthetic motions, which any clone can make, for comparison with OpenSees.
import { scaledMotion, syntheticMotion, type Motion } from '@spandrel/motions';

const low = { storeys: 10, storeyHeight: 3.2, floorMass: 300, n0: 0.05, rhoM: 0.06 };
const pier = { shape: 'rectangular', length: 4, thickness: 0.3 };

export const syntheticCases: Record<
  string,
  { design: object; options?: object; seed: number; scale: number }
> = {
  worked: { design: { preset: 'CW12-30', n0: 0.125, rhoM: 0.069, beta: 0.5 }, seed: 1, scale: 1 },
  'weak beams': { design: { preset: 'CW12-30', rhoM: 0.1035, beta: -1 }, seed: 2, scale: 1 },
  'strong beams': { design: { preset: 'CW10-25', rhoM: 0.0345, beta: 1 }, seed: 3, scale: 1.2 },
  tall: { design: { preset: 'CW14-50', rhoM: 0.069, beta: 0 }, seed: 1, scale: 1 },
  'at service level': { design: { preset: 'CW10-25', rhoM: 0.069, beta: 0 }, seed: 2, scale: 0.2 },
  'conventional beams': {
    design: { ...low, pier, beam: { kind: 'conventional', depth: 0.7, span: 2.5 } },
    seed: 3,
    scale: 0.6,
  },
  'three piers and steel beams': {
    design: {
      ...low,
      pier,
      piers: [{}, { length: 5 }, {}],
      beam: { kind: 'steel', depth: 0.6, span: 1.8, strength: 300 },
    },
    options: { dampingModel: 'initial-stiffness' },
    seed: 1,
    scale: 0.8,
  },
  cantilever: {
    design: { ...low, floorMass: 200, piers: 1, pier: { ...pier, length: 7 } },
    seed: 2,
    scale: 0.7,
  },
};

export function caseMotion({ seed, scale }: { seed: number; scale: number }): Motion {
  return scaledMotion(syntheticMotion({ code: 'asce7', sds: 1.5, sd1: 0.97, tl: 8 }, seed), scale);
}

/** The outputs that are compared, each with its tolerance. They are those of the real records. */
export const tolerances = {
  overturningMoment: 0.01,
  roofDisplacement: 0.01,
  coreShear: 0.03,
  pierShear: 0.03,
  storeyDrift: 0.03,
  wallTensionStrain: 0.03,
  wallCompressionStrain: 0.03,
};
