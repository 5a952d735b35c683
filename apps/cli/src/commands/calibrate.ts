import { calibrate, DEFAULT_PROBABILITY } from '@spandrel/advisor';
import { findStudy, withStore } from '@spandrel/store';
import { InvalidArgumentError, type Command } from 'commander';
import { seedOption } from '../io/options';
import { commandRegistry } from '../io/registry';
import { calibrationText } from '../print/calibration';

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

async function calibrateStudy(
  name: string,
  { json, ...options }: { rule: string; probability: number; start?: Start; seed: number; json?: boolean },
  command: Command,
): Promise<void> {
  const registry = await commandRegistry(command);
  const found = await withStore(async ({ db }) =>
    calibrate(db, await findStudy(db, name), { ...options, registry }),
  );
  console.log(json ? JSON.stringify(found, null, 2) : calibrationText(found));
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
    .addOption(seedOption('of the split into held-out variants'))
    .option('--json', 'print JSON')
    .action(calibrateStudy);
}
