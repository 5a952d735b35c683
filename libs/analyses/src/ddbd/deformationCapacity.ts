// The rotations at which the beams yield, and at which they and the piers' base reach their strain limits.
import { KPA_PER_MPA } from '@spandrel/base';
import { yieldRotationOf } from '../continuum/beams';
import type { DesignTask, EqualPier } from './DesignTask';

/** Lsp (m): how far a yielding bar's strain reaches into its anchorage. */
function penetrationOf({ building, performance }: DesignTask): number {
  return 0.022 * (building.steel.strength / KPA_PER_MPA) * performance.barDiameter;
}

/** Chord rotations. */
export function beamRotations(task: DesignTask): { atYield: number; limit: number } {
  const {
    bays: [bay],
    beam,
    steel,
  } = task.building;
  const yieldStrain = steel.strength / steel.modulus;
  const rise = 2 * beam.barOffset * bay.depth;
  const anchorages = 2 * penetrationOf(task);
  const { beamStrain } = task.performance;
  if (bay.kind === 'conventional')
    return { atYield: yieldRotationOf(bay, yieldStrain), limit: (beamStrain * anchorages) / rise };
  // A rotation θ changes the two diagonals' lengths by 2 θ span sin α in all. The compressed one takes 0.3 of the
  // other's stretch at yield, and none of what follows.
  const diagonal = Math.hypot(bay.span, rise);
  const perStrain = (diagonal + anchorages) / (2 * bay.span * (rise / diagonal));
  return { atYield: 1.3 * yieldStrain * perStrain, limit: (beamStrain + 0.3 * yieldStrain) * perStrain };
}

/** Lp (m), below a point of contraflexure (m). */
export function hingeLengthOf(task: DesignTask, pier: EqualPier, contraflexure: number): number {
  const spread = Math.min(0.2 * (task.performance.ultimateRatio - 1), 0.08);
  return spread * contraflexure + 0.1 * pier.length + penetrationOf(task);
}

/** m, under a compression (kN): a block of 0.85 fce over 0.85 of it, all steel yielded, the boundary zones' cancelling. */
export function neutralAxisDepth({ building }: DesignTask, pier: EqualPier, compression: number): number {
  const web = pier.webSteel * building.steel.strength;
  return (pier.length * (compression + web)) / (0.85 ** 2 * pier.area * building.concrete.strength + 2 * web);
}
