import { findStudy, withStore } from '@spandrel/store';
import { calibrate, DEFAULT_PROBABILITY, type Calibration } from '@spandrel/surrogate';
import { InvalidArgumentError, type Command } from 'commander';
import { wholeNumber } from '../io/wholeNumber';
import { formatNumber, formatTable, plural } from '../print/format';
import { formatPercent } from '../print/percent';

type Start = Record<string, number>;

function probability(text: string): number {
  if (Number(text) > 0 && Number(text) < 1) return Number(text);
  throw new InvalidArgumentError('Give a fraction between 0 and 1, such as 0.9.');
}

function start(text: string, earlier: Start = {}): Start {
  const pairs = text.split(',').map((each) => {
    const [, name, value] = /^\s*([^=\s]+)\s*=\s*(\S+)\s*$/.exec(each) ?? [];
    if (!Number.isFinite(Number(value))) throw new InvalidArgumentError('Write them as a=2,b=0.5.');
    return [name, Number(value)];
  });
  return { ...earlier, ...Object.fromEntries(pairs) };
}

function textOf(found: Calibration): string {
  const { output, coefficients, heldOutCoverage: heldOut, worst } = found;
  const fitted = Object.entries(coefficients).map(
    ([name, value]) => `${name} = ${Number(value.toPrecision(5))}`,
  );
  const leftOut = Object.entries(found.leftOut).map(([status, count]) => `${count} ${status}`);
  const inputs = Object.keys(worst[0].values);
  const unit = output.unit && ` (${output.unit})`;
  return [
    found.rule,
    fitted.length
      ? `To hold with a probability of ${formatPercent(found.probability)}: ${fitted.join(', ')}`
      : 'It has no free coefficient, and is checked as it stands.',
    '',
    `Cases     ${plural(found.runs, 'run')} of ${plural(found.variants, 'variant')}${leftOut.length ? `; left out: ${leftOut.join(', ')}` : ''}`,
    `Bias      ${formatNumber(found.bias)}, the mean of actual over rule`,
    `Scatter   ${formatPercent(found.scatter)}, its coefficient of variation`,
    `Coverage  ${formatPercent(found.coverage)}; of held-out variants, ${formatPercent(heldOut.value)} (${formatPercent(heldOut.low)} to ${formatPercent(heldOut.high)})`,
    '',
    'The worst cases:',
    formatTable(
      [...inputs, 'record', output.name + unit, `rule${unit}`, 'ratio'],
      worst.map(({ values, record, actual, rule }) => [
        ...inputs.map((name) => values[name]),
        record,
        actual,
        rule,
        actual / rule,
      ]),
    ),
    ...(found.notes.length ? ['', ...found.notes] : []),
  ].join('\n');
}

async function calibrateStudy(
  name: string,
  { json, ...options }: { rule: string; probability: number; start?: Start; seed: number; json?: boolean },
): Promise<void> {
  const found = await withStore(async ({ db }) => calibrate(db, await findStudy(db, name), options));
  console.log(json ? JSON.stringify(found, null, 2) : textOf(found));
}

export function define(command: Command): void {
  command
    .argument('<name>', 'a study that has been run')
    .requiredOption(
      '--rule <rule>',
      'with letters for coefficients: "pierShear <= a * momentCapacity / height"',
    )
    .option('--probability <fraction>', 'that the rule is not exceeded', probability, DEFAULT_PROBABILITY)
    .option('--start <values>', 'where the fit starts, as a=2,b=0.5 (default: 1 each)', start)
    .option('--seed <number>', 'of the split into held-out variants', wholeNumber(0, 2 ** 31 - 1), 1)
    .option('--json', 'print JSON')
    .action(calibrateStudy);
}
