// Makes an analysis of a plug-in, and checks all that the plug-in returns.
import { measure } from '@spandrel/base';
import type { Spectrum } from '@spandrel/motions';
import type { Design } from '@spandrel/walls';
import { z } from 'zod';
import type { Analysis, Findings, Output } from '../Analysis';
import type { Plugin } from './pluginSchema';

interface Input {
  design: Design;
  options: object;
  spectrum?: Spectrum;
}

/** Seconds of one core, for a plug-in that states none. */
const USUAL_COST = { still: 0.001, shaken: 0.1 };

const points = z.array(z.number().nullable());

const returned = z.union([
  z.object({
    status: z.enum(['inadmissible', 'collapsed', 'not-converged', 'error']),
    reason: z.string().default(''),
  }),
  z.object({
    status: z.literal('ok').optional(),
    outputs: z.record(z.string(), z.unknown()),
    curves: z
      .record(
        z.string(),
        z.array(
          z.object({ name: z.string(), x: points, y: points }).refine(({ x, y }) => x.length === y.length),
        ),
      )
      .default({}),
    remark: z.string().optional(),
  }),
]);

function optionSchema(name: string, option: NonNullable<Plugin['options']>[string]): z.ZodType {
  const { label = name, unit, default: value, choices, min, max, integer } = option;
  let number = integer ? z.int().meta({ description: label, unit }) : measure(label, unit);
  if (min !== undefined) number = number.min(min);
  if (max !== undefined) number = number.max(max);
  const other = choices ? z.enum(choices) : typeof value === 'string' ? z.string() : z.boolean();
  const schema: z.ZodType =
    choices || !['number', 'undefined'].includes(typeof value) ? other.describe(label) : number;
  return value === undefined ? schema.optional() : schema.default(value);
}

function checkFindings(value: unknown, declared: { name: string }[], { name, curves }: Plugin): Findings {
  const { data } = returned.safeParse(value);
  if (!data)
    throw new Error(
      `${name} must return { outputs }, with any curves as lists of { name, x, y }, or else { status, reason }`,
    );
  if (!('outputs' in data)) throw Object.assign(new Error(data.reason), { code: data.status });
  const given = Object.entries(data.outputs).filter(([, each]) => each !== undefined);
  for (const [key, each] of given) {
    if (!declared.some((output) => output.name === key))
      throw new Error(`${name} gave ${key}, which is not among its outputs`);
    if (typeof each !== 'number')
      throw new Error(`${name} gave ${key} as ${JSON.stringify(each)}, not a number`);
  }
  const stray = Object.keys(data.curves).find((key) => !curves.some((curve) => curve.name === key));
  if (stray) throw new Error(`${name} gave the curve ${stray}, which is not among its curves`);
  return {
    outputs: Object.fromEntries(given) as Findings['outputs'],
    curves: data.curves,
    remark: data.remark,
  };
}

/** Unless the plug-in picks its headlines, its first few outputs are. */
function labelled(outputs: Plugin['outputs']): Output[] {
  const picks = outputs.some(({ headline }) => headline !== undefined);
  return outputs.map((output, i) => ({
    ...(!picks && i < 3 && { headline: true }),
    ...output,
    label: output.label ?? output.name,
  }));
}

/** @param place.folder The plug-in's own, which it is told. */
export function adaptPlugin(
  plugin: Plugin,
  place: { fingerprint: string; folder: string },
): Analysis<object, Input> {
  const { name, version, label = name, needsMotion, usesSpectrum, options, run, summary } = plugin;

  function call(
    action: Plugin['run'],
    declared: Plugin['outputs'],
    input: Input,
    more: object,
  ): Findings | Promise<Findings> {
    // A copy, so that a plug-in that changes what it is given harms no other run.
    const value = action?.({ ...structuredClone(input), ...more, folder: place.folder });
    const check = (each: unknown): Findings => checkFindings(each, declared, plugin);
    return value instanceof Promise ? value.then(check) : check(value);
  }

  return {
    name,
    version,
    fingerprint: place.fingerprint,
    label,
    needsMotion,
    takes: 'resolved',
    spectrumAffects: usesSpectrum ? undefined : [],
    asynchronous: run?.constructor.name === 'AsyncFunction',
    options: options
      ? z.strictObject(
          Object.fromEntries(Object.entries(options).map(([key, each]) => [key, optionSchema(key, each)])),
        )
      : z.looseObject({}),
    outputs: labelled(plugin.outputs),
    curves: plugin.curves,
    input: ({ design, options, spectrum }) => ({ design, options, ...(usesSpectrum && { spectrum }) }),
    warning: (input) =>
      options || Object.keys(input.options).length === 0
        ? undefined
        : `it declares no options, so it is given ${Object.keys(input.options).join(', ')} unchecked`,
    cost: () => plugin.cost ?? USUAL_COST[needsMotion ? 'shaken' : 'still'],
    run: (input, motion) => call(run, plugin.outputs, input, { motion }),
    summary: summary && {
      outputs: labelled(summary.outputs),
      run: (input, cases) => call(summary.run, summary.outputs, input, { cases }),
    },
  };
}
