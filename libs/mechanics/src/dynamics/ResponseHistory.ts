import type { Ground, Stepper } from './Stepper';

const MOST_CUTS = 8;

/** Leads a settled stepper through a ground motion, and keeps the energy account. */
export class ResponseHistory {
  time = 0;
  private lastGround: Ground;
  private lastMomentum: readonly number[];
  private input = 0;
  private mostInput = 0;
  private mostImbalance = 0;

  /** @param ground The ground's acceleration at a time. */
  constructor(
    private readonly stepper: Stepper,
    private readonly ground: (time: number) => Ground,
  ) {
    this.lastGround = ground(0);
    this.lastMomentum = stepper.momentum;
  }

  /**
   * The largest gap so far between the energy put in and that found in the frame, over the largest energy put in.
   * The input is integrated more finely than the steps are, so this shows a coarse step as well as a loose equilibrium.
   */
  get energyError(): number {
    return this.mostInput && this.mostImbalance / this.mostInput;
  }

  /** Steps to a time, halving the step where it finds no equilibrium. Returns false if that does not help. */
  advanceTo(time: number, cuts = 0): boolean {
    if (this.tryStep(time, cuts === MOST_CUTS)) return true;
    return (
      cuts < MOST_CUTS && this.advanceTo((this.time + time) / 2, cuts + 1) && this.advanceTo(time, cuts + 1)
    );
  }

  private tryStep(time: number, isShortest: boolean): boolean {
    const { stepper } = this;
    const step = time - this.time;
    const ground = this.ground(time);
    const before = this.lastMomentum;
    if (!stepper.tryStep(step, ground, isShortest)) return false;

    // Simpson's rule for −∫ ground · momentum dt. Within a step the momentum is linear.
    const halfway = this.ground(time - step / 2);
    const after = stepper.momentum;
    for (let d = 0; d < ground.length; d++) {
      const middle = 2 * halfway[d];
      this.input -=
        (step / 6) * ((this.lastGround[d] + middle) * before[d] + (middle + ground[d]) * after[d]);
    }
    const imbalance = this.input - stepper.kineticEnergy - stepper.absorbedWork;
    this.mostInput = Math.max(this.mostInput, Math.abs(this.input));
    this.mostImbalance = Math.max(this.mostImbalance, Math.abs(imbalance));
    this.lastGround = ground;
    this.lastMomentum = after;
    this.time = time;
    return true;
  }
}
