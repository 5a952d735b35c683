// Newmark's (1959) average acceleration method, for a structure on a shaking base.
import type { ModalDamping } from './ModalDamping';
import type { Loading, Newton } from './Newton';

interface Shaking {
  /** Holds the structure, in equilibrium under `staticLoad`. */
  newton: Newton;
  staticLoad: Float64Array;
  damping: ModalDamping;
  /** The ground's acceleration at a time. It acts on every mass. */
  ground: (time: number) => number;
}

const MOST_CUTS = 8;

/** The damping stays out of the tangent, which keeps it banded; the iterations still balance it in full. */
export class Newmark implements Loading {
  massFactor = 0;
  time = 0;
  private step = 0;
  private groundAcceleration = 0;
  /** The committed state, relative to the ground. */
  private readonly displacement: Float64Array;
  private readonly velocity: Float64Array;
  private readonly acceleration: Float64Array;
  /** The mean velocity over the last step, which predicts the freedoms that have no mass. */
  private readonly trend: Float64Array;
  private readonly trialVelocity: Float64Array;

  constructor(private readonly shaking: Shaking) {
    const { displacement, mass, size } = shaking.newton.structure;
    this.displacement = displacement.slice(0, size);
    this.velocity = new Float64Array(size);
    this.acceleration = mass.map((value) => (value > 0 ? -shaking.ground(0) : 0));
    this.trend = new Float64Array(size);
    this.trialVelocity = new Float64Array(size);
  }

  /** Steps to a time, halving the step where it finds no equilibrium. Returns false if that does not help. */
  advanceTo(time: number, cuts = 0): boolean {
    if (this.tryStep(time)) return true;
    return (
      cuts < MOST_CUTS && this.advanceTo((this.time + time) / 2, cuts + 1) && this.advanceTo(time, cuts + 1)
    );
  }

  write(forces: Float64Array): void {
    const { displacement, velocity, acceleration, trialVelocity, step, groundAcceleration } = this;
    const { newton, staticLoad, damping } = this.shaking;
    const { mass, displacement: trial } = newton.structure;
    const rate = 2 / step;
    for (let i = 0; i < mass.length; i++) {
      trialVelocity[i] = rate * (trial[i] - displacement[i]) - velocity[i];
      const relative = rate * (trialVelocity[i] - velocity[i]) - acceleration[i];
      forces[i] = staticLoad[i] - mass[i] * (relative + groundAcceleration);
    }
    damping.resist(trialVelocity, forces);
  }

  private tryStep(time: number): boolean {
    const { displacement, velocity, acceleration, trend, trialVelocity } = this;
    const { newton, ground } = this.shaking;
    const { mass, displacement: trial } = newton.structure;
    const step = (this.step = time - this.time);
    this.massFactor = 4 / (step * step);
    this.groundAcceleration = ground(time);
    for (let i = 0; i < mass.length; i++) trial[i] = displacement[i] + step * trend[i];
    if (!newton.balance(this)) return false;

    newton.structure.commit();
    for (let i = 0; i < mass.length; i++) {
      trend[i] = (trial[i] - displacement[i]) / step;
      displacement[i] = trial[i];
      if (mass[i] === 0) continue;
      acceleration[i] = (2 / step) * (trialVelocity[i] - velocity[i]) - acceleration[i];
      velocity[i] = trialVelocity[i];
    }
    this.time = time;
    return true;
  }
}
