// The distributions that a varied field may follow. `from` and `to` truncate them.
import { count } from '@spandrel/base';
import { z } from 'zod';

/** Standard deviations: a side that is not truncated ends here, which leaves out 3 parts in ten million. */
const REACH = 5;

/** The keys whose values are pure numbers, whatever the field's unit. */
export const UNITLESS_KEYS = ['cov', 'dispersion', 'points'];

/** Beams have a field `distribution` too, so that key alone does not tell. */
export function isDistribution(written: Record<string, unknown>): boolean {
  const named = ['normal', 'lognormal', 'uniform'].includes(String(written.distribution));
  return named || ('distribution' in written && ('mean' in written || 'median' in written));
}

const points = count('On a grid: the number of equally likely values', 1000).optional();
const ends = {
  from: z.number().optional().describe('Lowest value'),
  to: z.number().optional().describe('Highest value'),
};
const spread = (label: string): z.ZodNumber =>
  z
    .number()
    .positive()
    .max(2, 'must be at most 2; a bare number is a fraction, so write % after a percentage')
    .describe(label);

const written = z.discriminatedUnion('distribution', [
  z.strictObject({
    distribution: z.literal('normal'),
    mean: z.number().describe('Mean, before any truncation'),
    deviation: z.number().positive().optional().describe('Standard deviation'),
    cov: spread('Standard deviation over the mean').optional(),
    ...ends,
    points,
  }),
  z.strictObject({
    distribution: z.literal('lognormal'),
    median: z.number().positive().describe('Median, before any truncation'),
    dispersion: spread('Standard deviation of the natural logarithm'),
    ...ends,
    points,
  }),
  z.strictObject({
    distribution: z.literal('uniform'),
    from: ends.from.unwrap(),
    to: ends.to.unwrap(),
    points,
  }),
]);

type Written = z.output<typeof written>;

/** Every distribution has two ends, as a range does, and no step. */
export type Distribution = Written & { from: number; to: number; step?: undefined };

/** Between a normal or lognormal distribution's values and those of the standard normal. */
export function standardise(given: Exclude<Written, { distribution: 'uniform' }>): {
  toStandard(value: number): number;
  fromStandard(z: number): number;
} {
  if (given.distribution === 'lognormal') {
    const { median, dispersion } = given;
    return {
      toStandard: (value) => Math.log(value / median) / dispersion,
      fromStandard: (z) => median * Math.exp(z * dispersion),
    };
  }
  const { mean, cov = 0, deviation = cov * Math.abs(mean) } = given;
  return { toStandard: (value) => (value - mean) / deviation, fromStandard: (z) => mean + z * deviation };
}

export const distributionSchema = written.transform((given, context): Distribution => {
  const refuse = (message: string): never => {
    context.addIssue({ code: 'custom', message, path: ['distribution'] });
    return z.NEVER;
  };
  if (!((given.from ?? -Infinity) < (given.to ?? Infinity))) return refuse('`from` must be below `to`');
  if (given.distribution === 'uniform') return given;
  if (given.distribution === 'normal' && (given.deviation === undefined) === (given.cov === undefined))
    return refuse('give a normal distribution either deviation or cov');
  if (given.distribution === 'normal' && given.mean === 0 && given.cov)
    return refuse('a mean of zero needs a deviation, not a cov');
  const [lowest, highest] = [-REACH, REACH].map((z) =>
    Number(standardise(given).fromStandard(z).toPrecision(10)),
  );
  const [from, to] = [Math.max(given.from ?? lowest, lowest), Math.min(given.to ?? highest, highest)];
  if (from >= to)
    return refuse(
      `the truncation leaves none of the distribution, which lies from ${+lowest.toPrecision(3)} to ${+highest.toPrecision(3)}`,
    );
  return { ...given, from, to };
});
