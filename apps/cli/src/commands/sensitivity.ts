import { findStudy, withStore } from '@spandrel/store';
import { DEFAULT_SAMPLES, sensitivityOf, type Estimate, type Sensitivity } from '@spandrel/surrogate';
import type { Command } from 'commander';
import { wholeNumber } from '../io/wholeNumber';
import { formatTable, plural } from '../print/format';
import { formatPercent } from '../print/percent';

const MODELS = { 'gaussian-process': 'Gaussian process', networks: 'Networks' };
const BACKENDS = { tensorflow: 'its native library', wasm: 'WebAssembly' };

function formatIndex({ value, low, high }: Estimate): string {
  return `${value.toFixed(3)} (${low.toFixed(3)} to ${high.toFixed(3)})`;
}

function textOf({ outputs, surrogate, notes }: Sensitivity): string {
  const sections = outputs.map(({ name, label, indices }, o) => {
    const { model, count, scores } = surrogate.outputs[o];
    const rows = indices
      .toSorted((a, b) => b.total.value - a.total.value)
      .map(({ input, first, total }) => [input, formatIndex(first), formatIndex(total)]);
    return [
      `${name}: ${label}`,
      formatTable(['input', 'first-order', 'total'], rows),
      `${MODELS[model]} of ${plural(count, 'variant')}. Held out: median error ${formatPercent(scores.medianError)}, ` +
        `R² ${scores.r2.toFixed(3)}, ${formatPercent(scores.coverage)} inside the 90 % band.`,
    ].join('\n');
  });
  const remarks = [
    "Sobol indices are shares of an output's variance, here with 95 % intervals.",
    ...(surrogate.backend ? [`TensorFlow.js trained the networks on ${BACKENDS[surrogate.backend]}.`] : []),
    ...notes,
  ];
  return [...sections, remarks.join('\n')].join('\n\n');
}

function jsonOf({ surrogate, ...rest }: Sensitivity): object {
  return {
    ...rest,
    surrogate: { ...surrogate, outputs: surrogate.outputs.map(({ heldOut, ...each }) => each) },
  };
}

async function sensitivity(
  name: string,
  { output, json, ...options }: { output?: string[]; samples: number; seed: number; json?: boolean },
): Promise<void> {
  const found = await withStore(async ({ db }) =>
    sensitivityOf(db, await findStudy(db, name), { ...options, outputs: output }),
  );
  console.log(json ? JSON.stringify(jsonOf(found), null, 2) : textOf(found));
}

export function define(command: Command): void {
  command
    .argument('<name>', 'a study that has been run')
    .option(
      '--output <names>',
      'outputs, with commas between (default: the main ones, and those with limits)',
      (text: string, earlier: string[] = []) => [...earlier, ...text.split(',').map((each) => each.trim())],
    )
    .option('--samples <count>', 'more give narrower intervals', wholeNumber(64, 2 ** 16), DEFAULT_SAMPLES)
    .option('--seed <number>', 'of the surrogates and the samples', wholeNumber(0, 2 ** 31 - 1), 1)
    .option('--json', 'print JSON')
    .action(sensitivity);
}
