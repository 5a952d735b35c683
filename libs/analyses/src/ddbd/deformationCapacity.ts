// The rotations at which the beams yield, and at which they and the piers' base reach their strain limits.
import { KPA_PER_MPA } from '@spandrel/base';
import { shearPerBarArea } from '@spandrel/walls';
import { beamYieldRotation } from '../continuum/beams';
import type { DesignTask, EqualPier } from './DesignTask';

/** Lsp (m): how far a yielding bar's strain reaches into its anchorage. */
function strainPenetration({ building }: DesignTask, diameter: number): number {
  return 0.022 * (building.steel.strength / KPA_PER_MPA) * diameter;
}

/** A diagonal is a cage of at least this many bars, so a weak one has thin bars. */
const FEWEST_BARS = 4;

/** Chord rotations, of a beam of a shear strength (kN). */
export function beamRotations(task: DesignTask, strength: number): { atYield: number; limit: number } {
  const {
    bays: [bay],
    beam,
    steel,
  } = task.building;
  const yieldStrain = steel.strength / steel.modulus;
  const rise = 2 * beam.barOffset * bay.depth;
  const { beamStrain, barDiameter } = task.performance;
  if (bay.kind === 'conventional') {
    const hinge = 2 * strainPenetration(task, barDiameter);
    return { atYield: beamYieldRotation(bay, yieldStrain), limit: (beamStrain * hinge) / rise };
  }
  const barArea = strength / shearPerBarArea(task.building, 0) / FEWEST_BARS;
  const anchorages = 2 * strainPenetration(task, Math.min(barDiameter, 2 * Math.sqrt(barArea / Math.PI)));
  // A rotation θ changes the two diagonals' lengths by 2 θ span sin α in all. The compressed one takes 0.3 of the
  // other's stretch at yield, and none of what follows.
  const diagonal = Math.hypot(bay.span, rise);
  const perStrain = (diagonal + anchorages) / (2 * bay.span * (rise / diagonal));
  return { atYield: 1.3 * yieldStrain * perStrain, limit: (beamStrain + 0.3 * yieldStrain) * perStrain };
}

/** Lp (m), below a point of contraflexure (m). */
export function plasticHingeLength(task: DesignTask, pier: EqualPier, contraflexure: number): number {
  const spread = Math.min(0.2 * (task.performance.ultimateRatio - 1), 0.08);
  return spread * contraflexure + 0.1 * pier.length + strainPenetration(task, task.performance.barDiameter);
}

/** m, under a compression (kN): a block of 0.85 fce over 0.85 of it, all steel yielded, the boundary zones' cancelling. */
export function neutralAxisDepth({ building }: DesignTask, pier: EqualPier, compression: number): number {
  const web = pier.webSteel * building.steel.strength;
  return (pier.length * (compression + web)) / (0.85 ** 2 * pier.area * building.concrete.strength + 2 * web);
}
