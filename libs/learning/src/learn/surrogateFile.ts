// A study's surrogate as a file, which predicts without the study or its database.
import { badInput } from '@spandrel/base';
import { z } from 'zod';
import { encode } from '../models/scales';
import type { Learnt } from './Learnt';

const FORMAT = 'spandrel-surrogate';
/** Goes up whenever an earlier release would misread a file. */
const VERSION = 1;
const MOST_EXAMPLES = 1000;

export interface SurrogateFile extends Learnt {
  format: typeof FORMAT;
  version: number;
  /** The study that it was learnt from. */
  study: string;
}

const numbers = z.array(z.number());
const quantity = z.looseObject({ name: z.string().min(1), label: z.string(), unit: z.string() });
const range = z.looseObject({
  name: z.string(),
  min: z.number().optional(),
  max: z.number().optional(),
  levels: z.array(z.union([z.number(), z.string(), z.boolean()]).nullish()).optional(),
});
const process = z.object({
  x: z.array(numbers).min(1).max(MOST_EXAMPLES),
  y: numbers,
  kernel: z.object({
    signal: z.number().positive(),
    noise: z.number().positive(),
    rates: z.array(z.number().min(0)),
  }),
});
const schema = z.object({
  study: z.string(),
  summary: z.looseObject({
    inputs: z
      .array(quantity.extend({ ...range.shape, type: z.enum(['number', 'integer', 'string', 'boolean']) }))
      .min(1),
    outputs: z.array(quantity),
  }),
  weights: z.object({
    outputs: z.array(
      z.object({
        name: z.string(),
        scale: z.object({ logarithmic: z.boolean(), centre: z.number(), spread: z.number().min(0) }),
        ranges: z.array(range),
        bandWidth: z.number().min(0),
        model: z.union([
          z.object({ process }),
          z.object({ target: z.int().min(0), noise: z.number().min(0) }),
        ]),
      }),
    ),
    networks: z.array(z.array(z.object({ weights: z.array(numbers), biases: numbers })).min(1)),
    classifier: process.optional(),
  }),
});

/** Whether its parts have the sizes that one another need. */
function fitsTogether({ summary: { inputs, outputs }, weights }: Learnt): boolean {
  const width = encode(inputs, {}).length;
  const isWhole = ({ x, y, kernel }: z.output<typeof process>): boolean =>
    x.length === y.length && [...x, kernel.rates].every((row) => row.length === width);
  const gives = (target: number): boolean =>
    weights.networks.length > 1 &&
    weights.networks.every((layers) =>
      layers.every(
        ({ weights: rows, biases }, l) =>
          rows.length === (layers[l - 1]?.biases.length ?? width) &&
          rows.every((row) => row.length === biases.length) &&
          (l < layers.length - 1 || target < biases.length),
      ),
    );
  return (
    (!weights.classifier || isWhole(weights.classifier)) &&
    outputs.length === weights.outputs.length &&
    weights.outputs.every(
      ({ name, ranges, model }, i) =>
        name === outputs[i].name &&
        ranges.length === inputs.length &&
        ('process' in model ? isWhole(model.process) : gives(model.target)),
    )
  );
}

export function surrogateFile(study: string, { summary, weights }: Learnt): SurrogateFile {
  const outputs = summary.outputs.map((output) => ({ ...output, heldOut: [] }));
  return { format: FORMAT, version: VERSION, study, summary: { ...summary, outputs }, weights };
}

/** Throws `bad-input` with the cause; the caller adds the file's name. */
export function parseSurrogateFile(text: string): SurrogateFile {
  let file: SurrogateFile | undefined;
  try {
    file = JSON.parse(text);
  } catch {
    if (text.includes(FORMAT)) throw badInput('it is damaged: its JSON is cut off or broken');
  }
  if (file?.format !== FORMAT)
    throw badInput('it is not a surrogate; `spandrel surrogate NAME --out FILE` saves one');
  if (file.version !== VERSION)
    throw badInput(
      `it is of version ${JSON.stringify(file.version)}, and this release reads version ${VERSION}; save it again, or update Spandrel`,
    );
  const [issue] = schema.safeParse(file).error?.issues ?? [];
  if (issue) throw badInput(`it is damaged: ${issue.path.join('.')}: ${issue.message}`);
  if (!fitsTogether(file)) throw badInput('it is damaged: its models do not fit its inputs and outputs');
  return file;
}
