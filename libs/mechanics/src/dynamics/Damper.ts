import type { BandMatrix } from '../solvers/BandMatrix';

/** Viscous damping, as the plain stepper applies it. */
export interface Damper {
  /** Writes the damping forces at a velocity. */
  write(velocity: Float64Array, forces: Float64Array): void;

  /** Adds a multiple of the damping matrix to a tangent, where that keeps it banded. */
  addTo?(tangent: BandMatrix, factor: number): void;

  /** Follows the structure to a new equilibrium. */
  update?(): void;
}
