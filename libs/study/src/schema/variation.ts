import { count } from '@spandrel/base';
import { z } from 'zod';

export const MOST_VARIANTS = 10_000_000;

const range = z
  .strictObject({ from: z.number(), to: z.number(), step: z.number().positive().optional() })
  .refine(({ from, to }) => from <= to, '`from` must not be above `to`');

const variation = z.union([z.array(z.union([z.number(), z.string(), z.boolean()])).min(1), range]);

export type Variation = z.output<typeof variation>;

export const varySchema = z
  .record(z.string(), variation)
  .describe(
    "A list or a range for any field of the design (beam.depth), an analysis's option (nrha.damping) or the records' scale",
  );

export const samplingSchema = z.union([
  z.literal('grid'),
  z.discriminatedUnion('method', [
    z.strictObject({ method: z.literal('grid') }),
    z.strictObject({
      method: z.enum(['sobol', 'lhs', 'random']),
      count: count('Number of variants', MOST_VARIANTS),
      seed: z.int32().default(1),
    }),
  ]),
]);
