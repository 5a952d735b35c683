// Seeded noise under an envelope, whose Fourier amplitudes are corrected until it matches a spectrum.
import { seededRandom } from '@spandrel/base';
import FFT from 'fft.js';
import type { Motion } from '../Motion';
import { spectralAcceleration, type Spectrum } from '../spectra/designSpectrum';
import { responseSpectrum } from '../spectra/responseSpectrum';

const DT = 0.01;
const POINTS = 4001;
const FFT_SIZE = 16384;
const ROUNDS = 30;
const PERIODS = Array.from({ length: 81 }, (_, i) => 0.05 * 200 ** (i / 80));

/** Rises for 4 s, holds until 22 s, and dies away to nothing at 40 s. */
function envelope(time: number): number {
  return time < 4 ? (time / 4) ** 2 : time < 22 ? 1 : Math.cos((Math.PI / 2) * ((time - 22) / 18)) ** 2;
}

/** The value at a period of a table over PERIODS, linear in the period's logarithm. */
function interpolate(table: number[], period: number): number {
  const position = Math.min(Math.max((80 * Math.log(period / 0.05)) / Math.log(200), 0), 80);
  const i = Math.min(Math.floor(position), 79);
  return table[i] + (position - i) * (table[i + 1] - table[i]);
}

/** Takes out as much of two slow shapes as brings the final velocity and displacement to zero. */
function bringToRest(samples: Float64Array): Float64Array {
  const moments = (values: Float64Array): number[] =>
    [0, 1].map((k) => values.reduce((sum, a, i) => sum + a * i ** k, 0));
  const [flat, sloped] = [0, 1].map((k) => samples.map((_, i) => envelope(i * DT) * i ** k));
  const [[a, c], [b, d], [e, f]] = [flat, sloped, samples].map(moments);
  const [x, y] = [(e * d - b * f) / (a * d - b * c), (a * f - e * c) / (a * d - b * c)];
  return samples.map((value, i) => value - x * flat[i] - y * sloped[i]);
}

/** A 40 s motion whose 5 % spectrum follows the target from 0.05 s to 10 s. */
export function syntheticMotion(spectrum: Spectrum, seed: number): Motion {
  const random = seededRandom(seed);
  const target = PERIODS.map((period) => spectralAcceleration(spectrum, period));
  const fft = new FFT(FFT_SIZE);
  const terms = new Float64Array(2 * FFT_SIZE);
  const signal = new Float64Array(2 * FFT_SIZE);
  const periodOf = (k: number): number => (FFT_SIZE * DT) / k;
  for (let k = 1; k < FFT_SIZE / 2; k++) {
    const phase = 2 * Math.PI * random();
    const period = periodOf(k);
    const amplitude = period > 12 || period < 0.04 ? 0 : interpolate(target, period) * Math.sqrt(period);
    terms.set([amplitude * Math.cos(phase), amplitude * Math.sin(phase)], 2 * k);
  }

  let best = { error: Infinity, samples: new Float64Array() as Float64Array };
  for (let round = 0; round < ROUNDS; round++) {
    fft.inverseTransform(signal, terms);
    const samples = bringToRest(
      Float64Array.from({ length: POINTS }, (_, i) => signal[2 * i] * envelope(i * DT)),
    );
    const ratios = responseSpectrum({ dt: DT, samples }, PERIODS).map((value, i) => target[i] / value);
    const error = Math.max(...ratios.map((ratio) => Math.abs(Math.log(ratio))));
    if (error < best.error) best = { error, samples };
    for (let i = 2; i < FFT_SIZE; i++) terms[i] *= interpolate(ratios, periodOf(i >> 1));
  }
  return { dt: DT, samples: best.samples };
}
