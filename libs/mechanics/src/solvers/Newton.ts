import type { Structure } from '../frame/Structure';
import type { BandMatrix } from './BandMatrix';
import { dot } from './vectors';

/** What acts on a structure besides its own resistance. */
export interface Loading {
  /** The multiple of the mass that belongs in the tangent. */
  massFactor: number;
  /** Writes the applied, inertial and damping forces at the trial displacements. */
  write(forces: Float64Array): void;
  /** Adds the damping's part of the tangent. */
  addDamping?(tangent: BandMatrix): void;
}

const MOST_ITERATIONS = 40;
const FREE_ITERATIONS = 3;
const MOST_HALVINGS = 5;
const MOST_DESCENTS = 300;
const MOST_SEARCHES = 8;
/** A correction stands if the unbalanced forces' work along it, once negative, is less than this share of that at its start. */
const OVERSHOOT = 0.5;

/** Newton's equilibrium iterations. Once they stall, each correction is halved until it reduces the error. */
export class Newton {
  private readonly unbalanced: Float64Array;
  private readonly correction: Float64Array;

  /** @param tolerance The norm of the unbalanced forces at which a state is in equilibrium. */
  constructor(
    readonly structure: Structure,
    private readonly tolerance: number,
  ) {
    this.unbalanced = new Float64Array(structure.size);
    this.correction = new Float64Array(structure.size);
  }

  /** Moves the trial displacements to equilibrium, or returns false. Commits nothing. */
  balance(loading: Loading): boolean {
    const { structure, correction, unbalanced, tolerance } = this;
    let error = this.errorAfter(0, loading);
    for (
      let iteration = 0;
      iteration < MOST_ITERATIONS && (iteration === 0 || error > tolerance);
      iteration++
    ) {
      this.factorise(loading);
      correction.set(unbalanced);
      structure.stiffness.solve(correction);
      const before = error;
      error = this.errorAfter(1, loading);
      if (iteration < FREE_ITERATIONS) continue;
      for (let halving = 1; halving <= MOST_HALVINGS && error >= before; halving++) {
        error = this.errorAfter(-(0.5 ** halving), loading);
      }
    }
    return error <= tolerance;
  }

  /**
   * Like `balance`, but lowers the energy at each iteration instead of the error. That is slower, and finds the
   * equilibrium beyond a snap, which only a rise in the error leads to.
   */
  descend(loading: Loading): boolean {
    const { structure, correction, unbalanced, tolerance } = this;
    let error = this.errorAfter(0, loading);
    for (let iteration = 0; iteration < MOST_DESCENTS && error > tolerance; iteration++) {
      if (!this.factorise(loading)) {
        structure.dropSoftening();
        if (!this.factorise(loading)) return false;
      }
      correction.set(unbalanced);
      structure.stiffness.solve(correction);
      const start = dot(unbalanced, correction);
      error = this.errorAfter(1, loading);
      for (let share = 1, tries = 0; tries < MOST_SEARCHES; tries++) {
        const work = dot(unbalanced, correction);
        if (work >= -OVERSHOOT * start) break;
        const next = share * Math.max(0.1, start / (start - work));
        error = this.errorAfter(next - share, loading);
        share = next;
      }
    }
    return error <= tolerance;
  }

  /** Returns whether the tangent is positive definite. */
  private factorise(loading: Loading): boolean {
    const { structure } = this;
    structure.assemble(loading.massFactor);
    loading.addDamping?.(structure.stiffness);
    return structure.stiffness.factorise() === 0;
  }

  /** Adds a share of the correction to the displacements, and returns the norm of what is then unbalanced. */
  private errorAfter(share: number, loading: Loading): number {
    const { structure, correction, unbalanced } = this;
    const { displacement, resistance, size } = structure;
    if (share !== 0) for (let i = 0; i < size; i++) displacement[i] += share * correction[i];
    structure.respond();
    loading.write(unbalanced);
    let sum = 0;
    for (let i = 0; i < size; i++) {
      unbalanced[i] -= resistance[i];
      sum += unbalanced[i] * unbalanced[i];
    }
    return Math.sqrt(sum);
  }
}
