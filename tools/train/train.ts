// Trains the package's networks of rows, or that of plans, on the runs that generate.ts stored. It sizes their bands, and prints their errors.
// The network of plans corrects that of rows, so it is trained after it.
//   tsx tools/train/train.ts RECORDS_FOLDER DATA_FOLDER planar|plan
import { networksFile, onWebAssembly } from '@spandrel/advisor';
import { builtIns } from '@spandrel/analyses';
import {
  AXIS_OUTPUTS,
  FREE_OPTIONS,
  outputFloor,
  PLAN_FORECASTS,
  ResponseNetworks,
  ROW_FORECASTS,
  ROW_OUTPUTS,
  shakenRows,
  Tuner,
  WHOLE_OUTPUTS,
  type StoredNetwork,
  type TrainedFamily,
  type TrainedNetworks,
} from '@spandrel/learning';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { measureErrors, sizeBand, type Checked } from './assess';
import type { Training } from './descend';
import { fitNetwork, type Example } from './fitNetwork';
import { fitTuner } from './fitTuner';
import { keptDescriptions } from './keptDescriptions';
import { MotionMaker, type Part } from './motions';
import { ANALYSIS, buildInput, describeSample } from './questions';
import { readSamples, type Family, type Sample } from './samples';

/** The moment is wanted most closely, and the residual drift can hardly be forecast. */
const WEIGHTS: Record<string, number> = { overturningMoment: 3, residualDrift: 0.3 };

const TRAINING: Record<Family | 'tuner', Training> = {
  tuner: { hidden: [64, 64], epochs: 14, batch: 64, rate: 0.004, decay: 0.1, lasso: 0, seed: 1 },
  planar: { hidden: [128, 128, 64], epochs: 30, batch: 256, rate: 0.008, decay: 0.15, lasso: 0.02, seed: 1 },
  plan: { hidden: [64, 64], epochs: 40, batch: 128, rate: 0.006, decay: 0.6, lasso: 0.08, seed: 1 },
};

const [records, folder, family] = process.argv.slice(2) as [string, string, Family];
const tensorFlow = await onWebAssembly();
const maker = new MotionMaker({ records, data: folder });
const samples = readSamples(folder, family);
const kept = join(folder, `${family}-described.bin`);

/** A design that the response history refuses has nothing to teach. */
const inPart = (part: Part): Sample[] =>
  samples.filter(
    (sample) => sample.part === part && sample.runs.every(({ status }) => status !== 'inadmissible'),
  );

function buildExample(
  { outputs, status }: Sample['runs'][number],
  names: readonly string[],
  { inputs, estimates }: Record<'inputs' | 'estimates', ArrayLike<number>>,
): Example {
  const targets = names.map((name, i) => Math.log(outputs[name] + outputFloor(name)) - estimates[i]);
  return { inputs, targets, collapsed: status !== 'ok' };
}

async function tuneRows(): Promise<{ tuner: StoredNetwork; examples: Example[] }> {
  const fitted = inPart('fit');
  const rows = await keptDescriptions(
    kept,
    fitted,
    async (sample) => shakenRows(await describeSample(sample, maker))[0],
  );
  const tuner = fitTuner(tensorFlow, rows, fitted, TRAINING.tuner);
  const all = new Tuner(tensorFlow.tf, tuner).describe(rows);
  const runs = fitted.flatMap((sample) => sample.runs);
  const examples = runs.map((run, i) => {
    const [inputs, estimates] = [all.inputs, all.estimates].map((values) =>
      values.subarray((i * values.length) / runs.length, ((i + 1) * values.length) / runs.length),
    );
    return buildExample(run, ROW_OUTPUTS, { inputs, estimates });
  });
  return { tuner, examples };
}

async function planExamples(rowNetworks: ResponseNetworks): Promise<Example[]> {
  const examples = await keptDescriptions(kept, inPart('fit'), async (sample) =>
    rowNetworks.describePlan(await describeSample(sample, maker)).map((described, row) => {
      const names = [...AXIS_OUTPUTS.map((name) => name + 'XY'[row % 2]), ...WHOLE_OUTPUTS];
      return buildExample(sample.runs[Math.floor(row / 2)], names, described);
    }),
  );
  return examples.flat();
}

const earlier: TrainedNetworks | undefined =
  family === 'plan' ? JSON.parse(readFileSync(networksFile, 'utf8')) : undefined;
const { tuner, examples } = earlier
  ? { tuner: earlier.tuner, examples: await planExamples(new ResponseNetworks(tensorFlow, earlier)) }
  : await tuneRows();
const options = Object.entries(buildInput(samples[0].design, {}).options).filter(
  ([name]) => !FREE_OPTIONS.includes(name),
);
const weights = (earlier ? [...AXIS_OUTPUTS, ...WHOLE_OUTPUTS] : ROW_OUTPUTS).map(
  (name) => WEIGHTS[name] ?? 1,
);
const own: TrainedFamily = {
  network: fitNetwork(tensorFlow, examples, TRAINING[family], weights),
  options: Object.fromEntries(options),
  bands: {},
};
const versions = Object.fromEntries(
  [ANALYSIS, builtIns.named('capacity')].map(({ name, version }) => [name, version]),
);
const trained: TrainedNetworks = earlier
  ? { ...earlier, plans: own }
  : { analysis: ANALYSIS.name, versions, tuner, rows: own };
const networks = new ResponseNetworks(tensorFlow, trained);

async function forecastPart(part: Part): Promise<Checked[]> {
  const checked: Checked[] = [];
  for (const sample of inPart(part))
    checked.push({ sample, forecast: networks.forecast([await describeSample(sample, maker)])[0] });
  return checked;
}

const names = earlier ? PLAN_FORECASTS : ROW_FORECASTS;
const [sizing, testing] = [await forecastPart('bands'), await forecastPart('test')];
for (const name of names) own.bands[name] = sizeBand(sizing, name);
writeFileSync(networksFile, `${JSON.stringify(trained)}\n`);

for (const part of ['fit', 'bands', 'test'] as const) {
  const runs = inPart(part).flatMap((sample) => sample.runs);
  console.log(
    `${part}: ${inPart(part).length} buildings, ${runs.length} runs, ${runs.filter(({ status }) => status !== 'ok').length} failed`,
  );
}
console.log(
  `${testing.filter(({ forecast }) => forecast.outside.length > 0).length} test buildings are outside, and count too`,
);
console.table(names.map((name) => measureErrors(testing, name)));
if (!earlier) {
  console.log('The presets among them, which are tall:');
  const presets = testing.filter(({ sample }) => 'preset' in sample.design);
  console.table(names.map((name) => measureErrors(presets, name)));
}
