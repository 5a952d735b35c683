// How many steps a response history takes.
import { motionDuration, yComponent, type Motion } from '@spandrel/motions';

interface Options {
  timeStep: number;
  freeVibration: number;
  endWhenQuiet?: boolean;
}

/** The ground is quiet once no more than these shares of its squared accelerations and velocities are still to come. */
const QUIET_GROUND = { acceleration: 0.01, velocity: 0.1 };
/** The building is quiet once its roof swings by less than this share of its widest swing. */
const QUIET_SWING = 0.6;

/** The steps that cover a record and the free vibration after it. */
export function timeSteps(motion: Motion, { freeVibration, timeStep }: Options): number {
  return Math.max(1, Math.ceil((motionDuration(motion) + freeVibration) / timeStep - 1e-6));
}

/** The first of some values after which only a share of their squares remains. */
function tailStart(values: Float64Array, share: number): number {
  let rest = share * values.reduce((sum, value) => sum + value * value, 0);
  return values.findLastIndex((value) => (rest -= value * value) < 0) + 1;
}

/** s */
function quietTime(motion: Motion): number {
  const starts = [motion, yComponent(motion)].flatMap(({ samples }) => {
    let velocity = 0;
    const velocities = samples.map((sample) => (velocity += sample));
    return [tailStart(samples, QUIET_GROUND.acceleration), tailStart(velocities, QUIET_GROUND.velocity)];
  });
  return motion.dt * Math.max(...starts);
}

/** The roof's extremes along one axis: in the present window of time, and before it. */
interface Swing {
  channel: number;
  low: number;
  high: number;
  lowest: number;
  highest: number;
  widest: number;
}

export class Duration {
  /** With `endWhenQuiet`, it may fall as the run goes on. */
  steps: number;
  readonly timeStep: number;
  /** The last steps, over which the residual drift is averaged: two first periods. */
  readonly residualSteps: number;
  private readonly quietStep: number;
  private readonly swings: Swing[];

  /**
   * @param frequency rad/s, of the first mode.
   * @param roof The channel of its sway along each axis.
   */
  constructor(motion: Motion, options: Options, frequency: number, roof: number[]) {
    const { timeStep, endWhenQuiet } = options;
    this.timeStep = timeStep;
    this.steps = timeSteps(motion, options);
    this.residualSteps = Math.min(this.steps, Math.ceil((4 * Math.PI) / frequency / timeStep));
    this.quietStep = endWhenQuiet ? Math.ceil(quietTime(motion) / timeStep) : this.steps;
    const fresh = { low: Infinity, high: -Infinity, lowest: 0, highest: 0, widest: 0 };
    this.swings = endWhenQuiet ? roof.map((channel) => ({ channel, ...fresh })) : [];
  }

  isResidual(step: number): boolean {
    return step > this.steps - this.residualSteps;
  }

  /** Takes every step in turn, with the values of all channels. After a quiet window, it leaves just one more. */
  observe(step: number, now: Float64Array): void {
    const { swings, residualSteps } = this;
    if (swings.length === 0) return;
    for (const swing of swings) {
      swing.low = Math.min(swing.low, now[swing.channel]);
      swing.high = Math.max(swing.high, now[swing.channel]);
    }
    if ((step - this.quietStep) % residualSteps !== 0) return;
    const isQuiet = swings.every(
      ({ low, high, lowest, highest, widest }) =>
        low >= lowest && high <= highest && high - low <= QUIET_SWING * widest,
    );
    if (isQuiet && step >= this.quietStep) this.steps = Math.min(this.steps, step + residualSteps);
    for (const swing of swings) {
      swing.widest = Math.max(swing.widest, swing.high - swing.low);
      [swing.lowest, swing.highest] = [
        Math.min(swing.lowest, swing.low),
        Math.max(swing.highest, swing.high),
      ];
      [swing.low, swing.high] = [Infinity, -Infinity];
    }
  }
}
