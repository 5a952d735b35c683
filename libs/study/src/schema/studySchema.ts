import { analyses } from '@spandrel/analyses';
import { designSchema } from '@spandrel/walls';
import { z } from 'zod';
import { hazardSchema } from './hazard';
import { limitsSchema } from './limits';
import { samplingSchema, varySchema } from './variation';

const withOptions = z.strictObject(
  Object.fromEntries(analyses.map(({ name, options, label }) => [name, options.nullish().describe(label)])),
);

export const studySchema = z.strictObject({
  $schema: z.string().optional(),
  name: z
    .string()
    .trim()
    .min(1)
    .max(200)
    .regex(/^\P{Cc}*$/u, 'a name is one line of plain text')
    .optional()
    .describe("By default, the file's name"),
  design: designSchema.prefault({}),
  vary: varySchema.default({}),
  sampling: samplingSchema.default('grid'),
  hazard: hazardSchema.prefault({}),
  analyses: z.union([z.array(z.union([z.enum(analyses.map(({ name }) => name)), withOptions])), withOptions]),
  limits: limitsSchema.default({}),
});

type Parsed = z.output<typeof studySchema>;

/** A valid study file, as plain JSON. */
export interface Definition extends Omit<Parsed, 'design' | 'analyses'> {
  /** Only what the file gives, so that no default hides a preset's value. */
  design: z.input<typeof designSchema>;
  /** The options of each chosen analysis. */
  analyses: Record<string, object>;
}

export function definitionOf(parsed: Parsed, written: z.input<typeof studySchema>): Definition {
  const chosen = [parsed.analyses]
    .flat()
    .flatMap((entry) => Object.entries(typeof entry === 'string' ? { [entry]: {} } : entry));
  return {
    ...parsed,
    design: written.design ?? {},
    analyses: Object.fromEntries(chosen.map(([name, options]) => [name, options ?? {}])),
  };
}

/** For editors. */
export function studyJsonSchema(): object {
  return z.toJSONSchema(studySchema, { io: 'input', target: 'draft-7' });
}
