// What the forecasts read of one component of a motion. Each ordinate of a spectrum is worked out when it is first needed.
import { accelerationAt, motionDuration, responseSpectrum, type Motion } from '@spandrel/motions';

/** s. A response history reads the motion at this step too. */
export const STEP = 0.01;
/** The logarithms of the periods (s) that the spectra span, and the gap between their ordinates. */
const [SHORTEST, LONGEST, SPACING] = [Math.log(0.03), Math.log(60), 0.04];
const DAMPINGS = { light: 0.03, heavy: 0.2 };
/** g. It keeps the logarithms of a silent component finite. */
const FAINTEST = 1e-7;
/** The shares of the squared accelerations between which it shakes, and that of the squared velocities up to which it does. */
const SHAKING = { from: 0.0005, to: 0.99, swaying: 0.95 };

/** Gives the place among some values at which their squares reach a share of their sum. */
function arrivals(values: Float64Array): (share: number) => number {
  let total = 0;
  const sums = values.map((value) => (total += value * value));
  return (share) => sums.findIndex((sum) => sum >= share * total);
}

/** But for the velocities, all its arguments and answers are natural logarithms, of s and of g. */
export class MotionTables {
  readonly peak: number;
  /** From 5 % to 75 % of the Arias intensity. */
  readonly duration: number;
  /** In g·s at each step, from zero, without the quiet head and tail. */
  readonly velocities: Float32Array;
  private readonly motion: Motion;
  private readonly spectra: Record<keyof typeof DAMPINGS, Float32Array>;

  constructor(component: Motion) {
    const samples = new Float64Array(Math.floor(motionDuration(component) / STEP) + 2);
    const velocities = new Float64Array(samples.length);
    let peak = FAINTEST;
    for (let i = 0; i < samples.length; i++) {
      samples[i] = accelerationAt(component, i * STEP);
      peak = Math.max(peak, Math.abs(samples[i]));
      if (i > 0) velocities[i] = velocities[i - 1] + (STEP * (samples[i - 1] + samples[i])) / 2;
    }
    const reaching = arrivals(samples);
    this.motion = { dt: STEP, samples };
    this.peak = Math.log(peak);
    this.duration = Math.log(STEP * (reaching(0.75) - reaching(0.05) + 1));
    const start = reaching(SHAKING.from);
    const end = Math.max(reaching(SHAKING.to), arrivals(velocities)(SHAKING.swaying));
    this.velocities = new Float32Array(end - start + 2);
    this.velocities.set(velocities.subarray(start, end + 1), 1);
    const empty = (): Float32Array =>
      new Float32Array(Math.ceil((LONGEST - SHORTEST) / SPACING) + 2).fill(NaN);
    this.spectra = { light: empty(), heavy: empty() };
  }

  acceleration(damping: keyof typeof DAMPINGS, period: number): number {
    const at = (Math.min(LONGEST, Math.max(SHORTEST, period)) - SHORTEST) / SPACING;
    const i = Math.floor(at);
    const table = damping === 'light' ? this.spectra.light : this.spectra.heavy;
    if (Number.isNaN(table[i] + table[i + 1])) this.fillSpectrum(damping, i);
    return table[i] + (at - i) * (table[i + 1] - table[i]);
  }

  private fillSpectrum(damping: keyof typeof DAMPINGS, first: number): void {
    for (const i of [first, first + 1]) {
      if (!Number.isNaN(this.spectra[damping][i])) continue;
      const [value] = responseSpectrum(this.motion, [Math.exp(SHORTEST + i * SPACING)], DAMPINGS[damping]);
      this.spectra[damping][i] = Math.log(Math.max(value, 1e-6 * FAINTEST));
    }
  }
}
