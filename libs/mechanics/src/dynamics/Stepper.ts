import type { Frame } from '../frame/Frame';
import type { Gauge } from '../frame/Gauge';
import type { Mode } from '../solvers/lowestModes';

/** One ratio in each of some modes, and none in the others. */
export interface Modal {
  modes: Mode[];
  ratio: number;
}

/**
 * massFactor · M + stiffnessFactor · K, with K that of the unloaded frame, or the tangent at the start of the step.
 * Softening fibres are left out of that tangent, since their damping would feed the motion.
 */
export interface Rayleigh {
  massFactor: number;
  stiffnessFactor: number;
  stiffness: 'initial' | 'tangent';
}

export type Damping = Modal | Rayleigh;

/** A frame on a shaking base. The ground's acceleration acts on every mass. */
export interface Shaking {
  frame: Frame;
  /** By freedom. It is applied first, and stays. */
  staticLoad: Float64Array;
  damping: Damping;
  /** The norm of the unbalanced forces at which a state is in equilibrium. */
  tolerance: number;
  gauges: Gauge[];
}

/** Each gauge's value at the last reading, and its extremes over all readings and zero. */
export interface GaugeValues {
  now: Float64Array;
  highest: Float64Array;
  lowest: Float64Array;
}

/** Single steps of Newmark's (1959) average acceleration method. Motion is relative to the ground. */
export interface Stepper {
  readonly gauges: GaugeValues;
  /** Σ m v */
  readonly momentum: number;
  readonly kineticEnergy: number;
  /** The work done on the elements and the damping since the static load was applied, less that load's own. */
  readonly absorbedWork: number;

  /** Applies the static load, then the ground's first acceleration. Returns false if it finds no equilibrium. */
  settle(ground: number): boolean;

  /** Steps on to a new acceleration of the ground, or finds no equilibrium, stays, and returns false. */
  tryStep(step: number, ground: number): boolean;

  readGauges(): void;
}
