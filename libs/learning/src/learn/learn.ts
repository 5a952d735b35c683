import { seededRandom, type Field, type Quantity } from '@spandrel/base';
import type { Values } from '@spandrel/study';
import { shuffle } from 'simple-statistics';
import type { Network } from '../models/Ensemble';
import { chanceOfFailure, fitFailures } from '../models/failures';
import { GaussianProcess } from '../models/GaussianProcess';
import { encode, fitScale, inputRanges, standardise, type TargetScale } from '../models/scales';
import { trainNetworks, type Backend, type TensorFlow } from '../models/trainNetworks';
import { tally } from '../tally';
import { NETWORKS_A_FOLD, networksContender, processContender } from './contenders';
import { bandWidth, FOLDS, heldOutBands, meanSquareError, scoreModel } from './heldOut';
import type { Learnt, OutputModel, OutputSummary, SurrogateSummary } from './Learnt';

const FEWEST = 6;
const FEWEST_FOR_NETWORKS = 50;
const MOST = 5000;
const MOST_SHOWN = 1000;

/** One variant. Its outputs are means over its records, so no split can part those. */
export interface Observation {
  position: number;
  values: Values;
  status: string;
  outputs: Record<string, number | undefined>;
}

export interface TrainingData {
  inputs: Field[];
  outputs: Quantity[];
  observations: Observation[];
  seed: number;
}

interface Row extends Observation {
  x: number[];
  fold: number;
  failed: boolean;
}

interface Target {
  output: Quantity;
  scale: TargetScale;
  /** Those that have the output. */
  rows: Row[];
}

/** In a seeded order. Variants that ended `ok` and the others are each dealt evenly among the folds. */
function dealt(observations: Observation[], encoded: (values: Values) => number[], seed: number): Row[] {
  const turns = [0, 0];
  return shuffle(observations, seededRandom(seed))
    .slice(0, MOST)
    .map((each) => {
      const failed = each.status !== 'ok';
      return { ...each, x: encoded(each.values), failed, fold: turns[Number(failed)]++ % FOLDS };
    });
}

async function networksFor(
  rows: Row[],
  targets: Target[],
  seed: number,
  loadTensorFlow: () => Promise<TensorFlow>,
): Promise<{ networks: Network[]; backend?: Backend }> {
  if (!targets.some((target) => target.rows.length >= FEWEST_FOR_NETWORKS)) return { networks: [] };
  const tensorFlow = await loadTensorFlow();
  const networks = trainNetworks(tensorFlow, {
    x: rows.map(({ x }) => x),
    y: rows.map(({ outputs }) =>
      targets.map(({ output, scale }) => standardise(scale, outputs[output.name] ?? NaN)),
    ),
    allowed: Array.from({ length: FOLDS * NETWORKS_A_FOLD }, (_, n) =>
      rows.flatMap(({ fold }, i) => (fold === n % FOLDS ? [] : [i])),
    ),
    steps: Math.min(3000, 400 + rows.length),
    seed,
  });
  return { networks, backend: tensorFlow.backend };
}

function learnOutput(
  { output: { name, label, unit }, scale, rows }: Target,
  { names, networks, target }: { names: string[]; networks: Network[]; target: number },
): [OutputSummary, OutputModel] {
  const actual = rows.map(({ outputs }) => outputs[name] as number);
  const points = rows.map(({ x, fold }, i) => ({ x, fold, truth: standardise(scale, actual[i]) }));
  const contenders = [processContender(points)];
  if (rows.length >= FEWEST_FOR_NETWORKS) contenders.push(networksContender(points, networks, target));
  const [{ kind, model, cases }] = contenders.toSorted(
    (a, b) => meanSquareError(a.cases) - meanSquareError(b.cases),
  );
  const rivals = Object.fromEntries(
    contenders.map((each) => [each.kind, scoreModel(scale, each.cases, actual)]),
  );
  const heldOut = heldOutBands(scale, cases)
    .slice(0, MOST_SHOWN)
    .map(({ value, ...band }, i) => ({
      position: rows[i].position,
      actual: actual[i],
      predicted: value,
      ...band,
    }));
  const designs = rows.map(({ values }) => values);
  return [
    { name, label, unit, model: kind, count: rows.length, scores: rivals[kind], rivals, heldOut },
    { name, scale, ranges: inputRanges(names, designs), bandWidth: bandWidth(cases), model },
  ];
}

function classifierAccuracy(rows: Row[]): number {
  let right = 0;
  for (let own = 0; own < FOLDS; own++) {
    const data = fitFailures(rows.filter(({ fold }) => fold !== own));
    const classifier = data && new GaussianProcess(data);
    for (const { x, fold, failed } of rows)
      if (fold === own && chanceOfFailure(classifier, x) > 0.5 === failed) right++;
  }
  return right / rows.length;
}

/** Fits both kinds of model to each output, and keeps the one with the smaller held-out error. */
export async function learn(
  { inputs, outputs, observations, seed }: TrainingData,
  loadTensorFlow: () => Promise<TensorFlow>,
): Promise<Learnt> {
  const names = inputs.map(({ name }) => name);
  const finished = observations.filter(({ status }) => status !== 'pending');
  const designs = finished.map(({ values }) => values);
  const ranges = inputRanges(names, designs);
  const rows = dealt(finished, (values) => encode(ranges, values), seed);

  const skipped: SurrogateSummary['skipped'] = [];
  const targets: Target[] = [];
  for (const output of outputs) {
    const { name } = output;
    const own = rows.filter((row) => row.outputs[name] !== undefined);
    const scale = own.length >= FEWEST && fitScale(own.map((row) => row.outputs[name] as number));
    if (!scale) skipped.push({ name, reason: `${own.length} variants give it, and ${FEWEST} are needed` });
    else if (scale.spread === 0) skipped.push({ name, reason: 'it is the same in every variant' });
    else targets.push({ output, scale, rows: own });
  }
  const { networks, backend } = await networksFor(rows, targets, seed, loadTensorFlow);
  const learnt = targets.map((each, target) => learnOutput(each, { names, networks, target }));
  const classifier = fitFailures(rows);
  const count = finished.filter(({ status }) => status !== 'ok').length;
  return {
    summary: {
      variants: observations.length,
      outcomes: tally(observations.map(({ status }) => status)),
      backend,
      inputs: inputs.map((input, i) => ({ ...input, ...ranges[i] })),
      outputs: learnt.map(([summary]) => summary),
      skipped,
      failures: classifier && { count, accuracy: classifierAccuracy(rows) },
    },
    weights: { outputs: learnt.map(([, model]) => model), networks, classifier },
  };
}
