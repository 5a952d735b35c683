import { badInput, count, measure, MOST } from '@spandrel/base';
import { z } from 'zod';
import type { Motion } from '../Motion';
import { butterworth, filterBothWays } from './butterworth';
import { withoutTrend } from './polynomialTrend';

/** By the degree of their polynomials. */
const BASELINES = ['mean', 'linear', 'quadratic', 'cubic'] as const;
const USUAL_ORDER = 4;

export const correctionSchema = z.strictObject({
  baseline: z
    .enum(BASELINES)
    .optional()
    .describe('Polynomial to fit to the accelerations and take from them'),
  filter: z
    .strictObject({
      highPass: measure('Frequency below which motion is removed', 'Hz').min(0.005).max(1000).optional(),
      lowPass: measure('Frequency above which motion is removed', 'Hz').min(0.1).max(10_000).optional(),
      order: count(`Order of each corner in each of the two passes; ${USUAL_ORDER} by default`, 8).optional(),
    })
    .refine(({ highPass, lowPass }) => highPass ?? lowPass, 'give highPass, lowPass or both')
    .refine(({ highPass = 0, lowPass = Infinity }) => highPass < lowPass, 'highPass must be below lowPass')
    .optional()
    .describe('Butterworth filter, run forwards and backwards after the baseline is corrected'),
});

export type Correction = z.output<typeof correctionSchema>;

function bandPass({ dt, samples }: Motion, filter: NonNullable<Correction['filter']>): Float64Array {
  const { highPass, lowPass, order = USUAL_ORDER } = filter;
  const nyquist = 0.5 / dt;
  if (highPass && highPass >= nyquist)
    throw badInput(
      `a high-pass corner of ${highPass} Hz leaves nothing of a record that ends at ${nyquist} Hz`,
    );
  const sections = [
    ...(highPass ? butterworth('high', highPass * dt, order) : []),
    // The record holds nothing above its Nyquist frequency to remove.
    ...(lowPass && lowPass < nyquist * (1 - 1e-9) ? butterworth('low', lowPass * dt, order) : []),
  ];
  const lowest = highPass ?? lowPass ?? nyquist;
  // The slowest pole decays to about a millionth in this time.
  const padding = Math.ceil((1.5 * order + 1) / lowest / dt);
  if (padding > 2 * MOST.recordPoints)
    throw badInput(`a corner of ${lowest} Hz is too low for a step of ${dt} s`);
  // An offset would be a step at each end, and make the filter ring.
  return filterBothWays(highPass ? withoutTrend(samples, 0) : samples, sections, padding);
}

/** The accelerations with the baseline corrected and then filtered. With neither option they are the very same. */
export function correctMotion({ dt, samples }: Motion, { baseline, filter }: Correction): Float64Array {
  const level = baseline ? withoutTrend(samples, BASELINES.indexOf(baseline)) : samples;
  return filter ? bandPass({ dt, samples: level }, filter) : level;
}
