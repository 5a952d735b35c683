import { peakMagnitude, yComponent, type Motion } from '../Motion';
import { peakResponse } from './peakResponse';

/** The response is read at least this often in a period, as it is for PEER's spectra. */
const READINGS_A_PERIOD = 10;
/** s. Below this and below the time step, the oscillator is as good as rigid. */
const RIGID = 0.01;

/** The ways to make one spectrum of a pair's two. `rotd100` is the largest response in any direction. */
export const combinations = ['rotd100', 'srss', 'geomean', 'mean'] as const;

export type Combination = (typeof combinations)[number];

function spectrumBy(
  dt: number,
  periods: number[],
  ground: () => number,
  peak: (period: number, substeps: number) => number,
): number[] {
  const rigid = Math.min(RIGID, dt);
  const at = (period: number): number => {
    if (period === 0) return ground();
    if (period < rigid) return at(0) + (at(rigid) - at(0)) * (period / rigid) ** 2;
    return peak(period, Math.max(1, Math.ceil((READINGS_A_PERIOD * dt) / period - 1e-9)));
  };
  return periods.map(at);
}

/** The pseudo-accelerations (g) of a motion's x component at some periods (s). At a period of zero it is the PGA. */
export function responseSpectrum(motion: Motion, periods: number[], damping = 0.05): number[] {
  return spectrumBy(
    motion.dt,
    periods,
    () => peakMagnitude(motion.samples),
    (period, substeps) => Math.abs(peakResponse(motion, period, damping, substeps).peak),
  );
}

function largestRadius(x: Float64Array, y: Float64Array): number {
  let square = 0;
  for (let i = 0; i < x.length; i++) square = Math.max(square, x[i] * x[i] + y[i] * y[i]);
  return Math.sqrt(square);
}

function maximumDirectionSpectrum(motion: Motion, periods: number[], damping: number): number[] {
  const components = [motion, yComponent(motion)];
  let histories: Float64Array[] = [];
  function peak(period: number, substeps: number): number {
    const readings = (motion.samples.length - 1) * substeps;
    if (histories[0]?.length !== readings) histories = components.map(() => new Float64Array(readings));
    components.forEach((component, i) => peakResponse(component, period, damping, substeps, histories[i]));
    return largestRadius(histories[0], histories[1]);
  }
  return spectrumBy(motion.dt, periods, () => largestRadius(motion.samples, components[1].samples), peak);
}

/** One spectrum of a pair. That of a single component is its own, however pairs are combined. */
export function combinedSpectrum(
  motion: Motion,
  periods: number[],
  combination: Combination,
  damping = 0.05,
): number[] {
  if (!motion.y) return responseSpectrum(motion, periods, damping);
  if (combination === 'rotd100') return maximumDirectionSpectrum(motion, periods, damping);
  const [xs, ys] = [motion, yComponent(motion)].map((component) =>
    responseSpectrum(component, periods, damping),
  );
  const combine = {
    srss: Math.hypot,
    geomean: (x: number, y: number) => Math.sqrt(x * y),
    mean: (x: number, y: number) => (x + y) / 2,
  };
  return xs.map((x, i) => combine[combination](x, ys[i]));
}
