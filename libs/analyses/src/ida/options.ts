import { measure } from '@spandrel/base';
import { z } from 'zod';
import { p695Options } from '../p695/procedure';

const hazardCurve = z
  .array(z.array(z.number().positive()).length(2))
  .min(2)
  .max(1000)
  .refine(
    (points) => points.slice(1).every(([sa, rate], i) => sa > points[i][0] && rate < points[i][1]),
    'give pairs of an acceleration and its annual rate, with rising accelerations and falling rates',
  );

export const ownOptions = z.strictObject({
  method: z
    .enum(['search', 'stripes'])
    .default('search')
    .describe("Search for each record's collapse, or run it once at each level"),
  period: measure("Period of the intensity Sa; by default T1, or with p695 the code's", 's')
    .min(0.02)
    .max(20)
    .optional(),
  maxFactor: measure('Largest factor on a record that the search tries').min(1).max(1000).default(50),
  level: z.string().optional().describe('Level at which collapse is judged; by default the strongest'),
  hazardCurve: hazardCurve
    .optional()
    .describe('Pairs of Sa (g) at `period` and the annual rate at which it is exceeded'),
  p695: p695Options.optional(),
});

export type OwnOptions = z.output<typeof ownOptions>;

/** The same fields without their defaults, so that one which is left out can be taken from elsewhere. */
export function withoutDefaults({ shape }: z.ZodObject): Record<string, z.ZodType> {
  return Object.fromEntries(
    Object.entries<z.ZodType>(shape).map(([name, field]) => {
      const hasDefault = field instanceof z.ZodDefault || field instanceof z.ZodPrefault;
      const bare = hasDefault ? (field.unwrap() as z.ZodType).optional() : field;
      return [name, field.description ? bare.describe(field.description) : bare];
    }),
  );
}

/** The study's options for nrha, under those given to ida. Limits on failure are merged one by one, so none is lost. */
export function mergeOptions(inherited: unknown, given: object): object {
  const [below, above] = [inherited ?? {}, given] as { failure?: object }[];
  const failure = (below.failure ?? above.failure) && { ...below.failure, ...above.failure };
  return { ...below, ...above, ...(failure && { failure }) };
}
