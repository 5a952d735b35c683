// What a plug-in's module may export. docs/plugins.md describes it, and apps/library has its public types.
import { badInput } from '@spandrel/base';
import { z } from 'zod';

const callable = z.custom<(context: object) => unknown>(
  (value) => typeof value === 'function',
  'expected a function',
);

/** One that an expression can read, and that no object has already. */
const identifier = z
  .string()
  .regex(/^[A-Za-z]\w{0,59}$/, 'expected a letter, then letters, digits or _')
  .refine((name) => !(name in Object.prototype), 'JavaScript reserves this name');

const axis = z.strictObject({ label: z.string(), unit: z.string().default('') });

const output = z.strictObject({
  name: identifier,
  label: z.string().optional(),
  unit: z.string().default(''),
  headline: z.boolean().optional(),
  needsSpectrum: z.boolean().optional(),
  estimates: z.string().optional(),
});

const option = z
  .strictObject({
    label: z.string().optional(),
    unit: z.string().default(''),
    default: z.union([z.number(), z.string(), z.boolean()]).optional(),
    min: z.number().optional(),
    max: z.number().optional(),
    integer: z.boolean().optional(),
    choices: z.array(z.string()).min(1).optional(),
  })
  .refine(
    ({ default: value, choices, min = -Infinity, max = Infinity }) =>
      value === undefined ||
      (choices
        ? choices.includes(value as string)
        : typeof value !== 'number' || (value >= min && value <= max)),
    'its default is not among its values',
  );

const pluginSchema = z
  .strictObject({
    name: z.string().regex(/^[A-Za-z][\w-]{0,59}$/, 'expected a letter, then letters, digits, - or _'),
    version: z.int32().min(0),
    label: z.string().optional(),
    needsMotion: z.boolean().default(false),
    usesSpectrum: z.boolean().default(true),
    options: z.record(identifier, option).optional(),
    outputs: z.array(output).default([]),
    curves: z
      .array(
        z.strictObject({
          name: identifier,
          label: z.string(),
          x: axis,
          y: axis,
          output: z.string().optional(),
        }),
      )
      .default([]),
    /** Seconds of one core for a run. */
    cost: z.number().positive().optional(),
    /** Further files that its results depend on. */
    files: z.array(z.union([z.string(), z.instanceof(URL)])).default([]),
    /** The words of the command that it runs, if it runs one. */
    command: z.array(z.string()).optional(),
    run: callable.optional(),
    summary: z
      .strictObject({
        outputs: z.array(output.extend({ countsCollapses: z.boolean().optional() })).min(1),
        run: callable,
      })
      .optional(),
  })
  .refine(({ run, summary }) => run ?? summary, { path: ['run'], error: 'expected a function' })
  .refine(({ run, outputs }) => Boolean(run) === outputs.length > 0, {
    path: ['outputs'],
    error: 'list the outputs that `run` gives',
  });

export type Plugin = z.output<typeof pluginSchema>;

/** Throws `bad-input` that names the field at fault. */
export function parsePlugin(exported: unknown): Plugin {
  const { data, error } = pluginSchema.safeParse(exported);
  if (error) {
    const [{ path, message }] = error.issues;
    throw badInput(path.length ? `${path.join('.')}: ${message}` : message);
  }
  const names = [...data.outputs, ...(data.summary?.outputs ?? [])].map(({ name }) => name);
  const twice = names.find((name, i) => names.indexOf(name) < i);
  if (twice) throw badInput(`outputs: ${twice} is listed twice`);
  return data;
}
