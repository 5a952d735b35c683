// Shaped noise, corrected in time: each oscillator's peak is moved by adding its own impulse response, reversed, just
// before that peak (after Lilhanand and Tseng 1988), one oscillator after another.
import { badInput, seededRandom } from '@spandrel/base';
import type { Motion } from '../Motion';
import {
  periodsCovered,
  spectralAcceleration,
  spectrumDamping,
  type Spectrum,
} from '../spectra/designSpectrum';
import { peakResponse } from '../spectra/peakResponse';
import { movePeak } from './movePeak';
import { DT, shapedNoise, type Ordinate } from './shapedNoise';

/** s */
const MATCHED = { from: 0.05, to: 10 };
/** s. Oscillators that keep the PGA near the target's while the motion is first corrected. */
const STIFF = [0.02, 0.03, 0.04];
/**
 * Periods are `spacing` apart in their logarithm. A peak is corrected if its misfit is above `tolerated`, and a stage
 * ends with a sweep that meets none above `done`. The last sweep thus changes nothing, and its periods are so close
 * that the spectrum stays within 10 % between them.
 */
const STAGES = [
  { spacing: 0.025, tolerated: 0.04, done: 0.085, sweeps: 30 },
  { spacing: 0.008, tolerated: 0.08, done: 0.08, sweeps: 12 },
];
const NOISE_SPACING = 0.075;
/** The misfit to which a peak is brought. */
const AIM = 0.02;
/** For each attempt, a factor on the sweeps. Fresh noise is mostly the quicker cure, but light damping needs time. */
const PATIENCE = [...Array<number>(10).fill(1), 4, 4];

/** One pass from long periods to short. It returns the largest misfit that it met. */
function sweep(samples: Float64Array, ordinates: Ordinate[], damping: number, tolerated: number): number {
  let worst = 0;
  for (const { period, target } of ordinates.toReversed()) {
    const { peak, at } = peakResponse({ dt: DT, samples }, period, damping);
    const misfit = Math.abs(Math.abs(peak) / target - 1);
    worst = Math.max(worst, misfit);
    const aim = target * (1 + AIM * Math.sign(Math.abs(peak) - target));
    if (misfit > tolerated) movePeak(samples, { period, damping, at }, Math.sign(peak) * aim - peak);
  }
  return worst;
}

/** A 40 s motion that ends at rest, and whose spectrum is within 10 % of the target from 0.05 s to 10 s. */
export function syntheticMotion(spectrum: Spectrum, seed: number): Motion {
  const covered = periodsCovered(spectrum);
  const [from, to] = [Math.max(MATCHED.from, covered[0]), Math.min(MATCHED.to, covered[1])];
  if (!(from < to))
    throw badInput(`the spectrum must cover some periods between ${MATCHED.from} and ${MATCHED.to} s`);
  const damping = spectrumDamping(spectrum);
  const ordinateAt = (period: number): Ordinate => ({
    period,
    target: spectralAcceleration(spectrum, period),
  });
  const ordinates = (spacing: number): Ordinate[] => {
    // Less damping gives a more jagged spectrum.
    const count = Math.ceil(Math.log(to / from) / (spacing * Math.min(1, Math.max(0.3, damping / 0.05))));
    return Array.from({ length: count + 1 }, (_, i) => ordinateAt(from * (to / from) ** (i / count)));
  };
  const stiff = covered[0] === 0 ? STIFF.map(ordinateAt) : [];
  const random = seededRandom(seed);
  for (const patience of PATIENCE) {
    const samples = shapedNoise(ordinates(NOISE_SPACING), damping, random);
    const matched = STAGES.every(({ spacing, tolerated, done, sweeps }, stage) => {
      const watched = [...(stage === 0 ? stiff : []), ...ordinates(spacing)];
      for (let i = 0; i < patience * sweeps; i++)
        if (sweep(samples, watched, damping, tolerated) <= done) return true;
      return false;
    });
    if (matched) return { dt: DT, samples };
  }
  throw badInput(
    'no motion was found within 10 % of this spectrum; no real motion has sharp peaks or steps in its spectrum',
  );
}
