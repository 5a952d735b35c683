// Static loading under displacement control (Batoz and Dhatt, 1979), which can pass a peak and reverse.
import { measureOn, type Deformation } from '../elements/kinematics';
import type { Structure } from '../frame/Structure';
import { BandMatrix } from './BandMatrix';

interface Pushing {
  /** In equilibrium under `staticLoad`, which stays on. */
  structure: Structure;
  staticLoad: Float64Array;
  /** The forces that `loadFactor` scales. */
  pattern: Float64Array;
  /** The measure that is led to its targets. It may span any number of freedoms. */
  control: Deformation;
  /** The norm of the unbalanced forces at which a state is in equilibrium. */
  tolerance: number;
}

const MOST_CUTS = 6;
const TANGENT_ITERATIONS = 30;
const FREE_ITERATIONS = 3;
const MOST_HALVINGS = 5;
const INITIAL_ITERATIONS = 20_000;

export class DisplacementControl {
  /** The multiple of the pattern at the last equilibrium. */
  loadFactor = 0;
  private trialFactor = 0;
  private lastMove = 0;
  private readonly committed: Float64Array;
  /** The factorised stiffness before any pushing. */
  private readonly initial: BandMatrix;
  private readonly unbalanced: Float64Array;
  private readonly correction: Float64Array;
  private readonly underPattern: Float64Array;

  constructor(private readonly pushing: Pushing) {
    const { structure } = pushing;
    const { size, stiffness } = structure;
    this.committed = structure.displacement.slice();
    this.unbalanced = new Float64Array(size);
    this.correction = new Float64Array(size);
    this.underPattern = new Float64Array(size);
    structure.assemble(0);
    this.initial = new BandMatrix(size, stiffness.halfWidth);
    this.initial.values.set(stiffness.values);
    this.initial.factorise();
  }

  /** The control measure at the last equilibrium. */
  get position(): number {
    return measureOn(this.pushing.control, this.committed);
  }

  /**
   * Leads the control measure to a target and commits, halving the step where it finds no equilibrium.
   * The shortest step falls back on the initial stiffness, which is slow but crosses a snap-back.
   * Returns false, with the structure at its last equilibrium, if that fails too.
   */
  advanceTo(target: number, cuts = 0): boolean {
    if (this.tryStep(target, true)) return true;
    if (cuts === MOST_CUTS) return this.tryStep(target, false);
    return this.advanceTo((this.position + target) / 2, cuts + 1) && this.advanceTo(target, cuts + 1);
  }

  private tryStep(target: number, onTangent: boolean): boolean {
    const { structure, tolerance } = this.pushing;
    const move = target - this.position;
    const most = onTangent ? TANGENT_ITERATIONS : INITIAL_ITERATIONS;
    this.trialFactor = this.loadFactor;
    let error = this.errorAfter(0, 0);
    for (let iteration = 0; iteration < most && (iteration === 0 || error > tolerance); iteration++) {
      // A reversal starts by unloading, of which the last tangent knows nothing.
      const reversing = iteration === 0 && move * this.lastMove < 0;
      const change = this.correct(target, onTangent && !reversing ? this.tangent() : this.initial);
      const before = error;
      error = this.errorAfter(1, change);
      if (!onTangent || iteration < FREE_ITERATIONS) continue;
      for (let halving = 1; halving <= MOST_HALVINGS && error >= before; halving++)
        error = this.errorAfter(-(0.5 ** halving), change);
    }
    if (!(error <= tolerance)) {
      structure.displacement.set(this.committed);
      structure.respond();
      return false;
    }
    structure.commit();
    this.committed.set(structure.displacement);
    this.loadFactor = this.trialFactor;
    this.lastMove = move;
    return true;
  }

  private tangent(): BandMatrix {
    const { structure } = this.pushing;
    structure.assemble(0);
    structure.stiffness.factorise();
    return structure.stiffness;
  }

  /** Sets the correction that meets the target, and returns the change of load factor that goes with it. */
  private correct(target: number, stiffness: BandMatrix): number {
    const { correction, underPattern } = this;
    const { structure, control, pattern } = this.pushing;
    correction.set(this.unbalanced);
    stiffness.solve(correction);
    underPattern.set(pattern);
    stiffness.solve(underPattern);
    const gap = target - measureOn(control, structure.displacement) - measureOn(control, correction);
    const change = gap / measureOn(control, underPattern);
    for (let i = 0; i < correction.length; i++) correction[i] += change * underPattern[i];
    return change;
  }

  /** Takes a share of the correction, and returns the norm of what is then unbalanced. */
  private errorAfter(share: number, change: number): number {
    const { correction, unbalanced } = this;
    const { structure, staticLoad, pattern } = this.pushing;
    const { displacement, resistance, size } = structure;
    if (share !== 0) {
      for (let i = 0; i < size; i++) displacement[i] += share * correction[i];
      this.trialFactor += share * change;
      structure.respond();
    }
    let sum = 0;
    for (let i = 0; i < size; i++) {
      unbalanced[i] = staticLoad[i] + this.trialFactor * pattern[i] - resistance[i];
      sum += unbalanced[i] * unbalanced[i];
    }
    return Math.sqrt(sum);
  }
}
