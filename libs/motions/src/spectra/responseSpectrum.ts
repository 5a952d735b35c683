import { peakOf, type Motion } from '../Motion';
import { peakResponse } from './peakResponse';

/** With fewer samples than this to a period, straight lines between them lose part of the motion. */
const SAMPLES_A_PERIOD = 10;
const FINER = 8;
const LOBES = 24;
/** s. Below this and below the time step, the oscillator is as good as rigid. */
const RIGID = 0.01;

function sinc(x: number): number {
  return x === 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
}

/** The band-limited motion through the same samples, at a finer step (Lanczos's window). */
function resampled({ dt, samples }: Motion): Motion {
  const fine = new Float64Array(FINER * (samples.length - 1) + 1);
  const padded = new Float64Array(samples.length + 2 * LOBES);
  padded.set(samples, LOBES);
  for (let phase = 0; phase < FINER; phase++) {
    const weights = new Float64Array(2 * LOBES + 1).map((_, k) => {
      const x = k - LOBES - phase / FINER;
      return Math.abs(x) < LOBES ? sinc(x) * sinc(x / LOBES) : 0;
    });
    for (let i = 0; FINER * i + phase < fine.length; i++) {
      let sum = 0;
      for (let k = 0; k < weights.length; k++) sum += weights[k] * padded[i + k];
      fine[FINER * i + phase] = sum;
    }
  }
  return { dt: dt / FINER, samples: fine };
}

/** The pseudo-accelerations (g) of a motion at some periods (s). At a period of zero it is the PGA. */
export function responseSpectrum(motion: Motion, periods: number[], damping = 0.05): number[] {
  const rigid = Math.min(RIGID, motion.dt);
  let fine: Motion | undefined;
  const at = (period: number): number => {
    if (period === 0) return peakOf(motion.samples);
    if (period < rigid) return at(0) + (at(rigid) - at(0)) * (period / rigid) ** 2;
    const coarse = period < SAMPLES_A_PERIOD * motion.dt * (1 - 1e-9);
    return Math.abs(peakResponse(coarse ? (fine ??= resampled(motion)) : motion, period, damping).peak);
  };
  return periods.map(at);
}
