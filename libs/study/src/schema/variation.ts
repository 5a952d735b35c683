import { count, MOST } from '@spandrel/base';
import { z } from 'zod';
import { distributionSchema } from './distribution';

const range = z
  .strictObject({ from: z.number(), to: z.number(), step: z.number().positive().optional() })
  .refine(({ from, to }) => from <= to, '`from` must not be above `to`');

const value = z.union([z.number(), z.string(), z.boolean()]);

/** Only what names a distribution is tried as one, and only the rest as a range, so a fault is told in the right terms. */
function ifDistribution<T extends z.ZodType>(wanted: boolean, schema: T): z.ZodType<z.output<T>> {
  return z.preprocess((input, context) => {
    if ('distribution' in Object(input) !== wanted)
      context.addIssue({ code: 'invalid_type', expected: 'object', input });
    return input;
  }, schema) as z.ZodType<z.output<T>>;
}

const variation = z.union([
  z.array(value).min(1),
  ifDistribution(false, range),
  ifDistribution(true, distributionSchema),
]);

export type Variation = z.output<typeof variation>;

export const varySchema = z
  .record(z.string(), variation)
  .refine(
    (vary) => Object.keys(vary).length <= MOST.variedNames,
    `at most ${MOST.variedNames} names can vary`,
  )
  .describe(
    "A list, a range or a distribution for any field of the design (beam.depth), an analysis's option (nrha.damping) or the records' scale",
  );

export const tableFileSchema = z.strictObject({
  file: z.string().min(1).describe('A CSV or xlsx file, relative to the study file'),
  sheet: z.string().optional().describe('Worksheet, where several hold a table'),
  decimal: z.enum(['.', ',']).optional().describe('Decimal mark, where the file leaves a doubt'),
  encoding: z.string().optional().describe('Code page of a file that is not Unicode, such as windows-1254'),
});

export type TableFile = z.output<typeof tableFileSchema>;

export const variantsSchema = z
  .union([z.string().min(1), tableFileSchema, z.array(z.record(z.string(), value)).min(1)])
  .describe(
    'Fields that vary together: a list of rows, or a CSV or xlsx file. Each row is crossed with `vary`',
  );

export const samplingSchema = z.union([
  z.literal('grid'),
  z.discriminatedUnion('method', [
    z.strictObject({
      method: z.literal('grid').describe('Every combination, or a Sobol, Latin hypercube or random sample'),
    }),
    z.strictObject({
      method: z.enum(['sobol', 'lhs', 'random']),
      count: count('Number of variants', MOST.variants),
      seed: z.int32().default(1).describe('Seed of the sample'),
    }),
  ]),
]);
