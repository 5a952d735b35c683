// Seeded noise under an envelope, whose Fourier amplitudes are corrected until it roughly has a spectrum.
import FFT from 'fft.js';
import { peakResponse } from '../spectra/peakResponse';

/** s */
export const DT = 0.005;
const POINTS = 8001;
const FFT_SIZE = 16384;
const ROUNDS = 5;

/** The pseudo-acceleration (g) wanted of one oscillator. */
export interface Ordinate {
  period: number;
  target: number;
}

/** Rises for 4 s, holds until 22 s, and dies away to nothing at 40 s. */
export const ENVELOPE = new Float64Array(POINTS).map((_, i) => {
  const time = i * DT;
  return time < 4 ? (time / 4) ** 2 : time < 22 ? 1 : Math.cos((Math.PI / 2) * ((time - 22) / 18)) ** 2;
});

function moments(values: Float64Array): [number, number] {
  let sum = 0,
    first = 0;
  for (let i = 0; i < POINTS; i++) {
    sum += values[i];
    first += values[i] * i;
  }
  return [sum, first];
}

/** Takes out as much of two slow shapes as brings the final velocity and displacement to zero. */
function bringToRest(samples: Float64Array): void {
  const [[a, c], [b, d], [e, f]] = [ENVELOPE, ENVELOPE.map((value, i) => value * i), samples].map(moments);
  const [x, y] = [(e * d - b * f) / (a * d - b * c), (a * f - e * c) / (a * d - b * c)];
  for (let i = 0; i < POINTS; i++) samples[i] -= (x + y * i) * ENVELOPE[i];
}

/** `ordinates` are evenly spaced in the logarithm of the period. The noise has little outside their range. */
export function shapedNoise(ordinates: Ordinate[], damping: number, random: () => number): Float64Array {
  const last = ordinates.length - 1;
  const [shortest, longest] = [ordinates[0].period, ordinates[last].period];
  const fft = new FFT(FFT_SIZE);
  const terms = new Float64Array(2 * FFT_SIZE);
  const signal = new Float64Array(2 * FFT_SIZE);
  const nearest = new Int32Array(FFT_SIZE / 2);
  for (let k = 1; k < FFT_SIZE / 2; k++) {
    const period = (FFT_SIZE * DT) / k;
    const phase = 2 * Math.PI * random();
    nearest[k] = Math.min(
      last,
      Math.max(0, Math.round((last * Math.log(period / shortest)) / Math.log(longest / shortest))),
    );
    const inBand = period > 0.8 * shortest && period < 1.25 * longest;
    const amplitude = inBand ? ordinates[nearest[k]].target * Math.sqrt(period) : 0;
    terms.set([amplitude * Math.cos(phase), amplitude * Math.sin(phase)], 2 * k);
  }
  for (let round = 0; ; round++) {
    fft.inverseTransform(signal, terms);
    const samples = ENVELOPE.map((value, i) => value * signal[2 * i]);
    bringToRest(samples);
    if (round === ROUNDS) return samples;
    const ratios = ordinates.map(
      ({ period, target }) => target / Math.abs(peakResponse({ dt: DT, samples }, period, damping).peak),
    );
    for (let i = 2; i < FFT_SIZE; i++) terms[i] *= ratios[nearest[i >> 1]];
  }
}
