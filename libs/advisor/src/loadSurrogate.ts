import { badInput } from '@spandrel/base';
import type { Learnt, Observation, SurrogateSummary, TrainingData, Weights } from '@spandrel/learning';
import { Surrogate } from '@spandrel/learning';
import {
  hashBasis,
  readModel,
  readResults,
  readStoredDefinition,
  saveModel,
  type Queries,
  type StoredStudy,
} from '@spandrel/store';
import { inputValues, labelColumns, measures, statistic, subjectName } from '@spandrel/study';
import { inThread, type ThreadSetting } from './inThread';
import { measuresNamed } from './measuresNamed';

/** Goes up whenever the same results would give another model. */
const VERSION = 1;

export interface LearningOptions extends ThreadSetting {
  /** By default, the headline outputs and those with a limit. */
  outputs?: string[];
  seed?: number;
}

async function readTrainingData(
  db: Queries,
  study: StoredStudy,
  options: LearningOptions,
): Promise<TrainingData> {
  const { limits } = study.layout;
  const labels = labelColumns({ ...(await readStoredDefinition(db, study.id)), registry: options.registry });
  const inputs = study.layout.inputs.filter(({ name }) => !labels.includes(name));
  if (inputs.length === 0) throw badInput(`${study.name} varies nothing, so there is nothing to learn.`);
  const asked = options.outputs?.flatMap((name) => measuresNamed(study.layout, name));
  const all = measures(study.layout);
  const usual = all.filter(
    ({ name, headline }) => headline || limits.some((limit) => subjectName(limit) === name),
  );
  const chosen = asked?.length
    ? [...new Map(asked.map((each) => [each.name, each])).values()]
    : usual.length
      ? usual
      : all;
  const outputs = chosen.map(({ output, level, ...quantity }) => quantity);
  const observations: Observation[] = [];
  for await (const { position, values, standing: status, runs } of readResults(db, study)) {
    const means = chosen.map((measure) => [measure.name, statistic(runs, measure)]);
    observations.push({
      position,
      values: inputValues(inputs, values),
      status,
      outputs: Object.fromEntries(means),
    });
  }
  if (observations.every(({ status }) => status === 'pending'))
    throw badInput(`${study.name} has no finished variant yet.`);
  return { inputs, outputs, observations, seed: options.seed ?? 1 };
}

/** The stored model if the study's results are still those that it was learnt from, and otherwise a new one. */
export async function loadOrTrain(
  db: Queries,
  study: StoredStudy,
  options: LearningOptions,
): Promise<Learnt> {
  const material = await readTrainingData(db, study, options);
  const key = {
    studyId: study.id,
    kind: 'surrogate',
    name: hashBasis(material.outputs.map(({ name }) => name)),
  };
  const basis = hashBasis({ VERSION, material });
  const stored = await readModel<SurrogateSummary, Weights>(db, key);
  if (stored?.basis === basis) return { summary: stored.summary, weights: stored.payload };
  const learnt = await inThread((thread) => thread.call('learn', material), options);
  await saveModel(db, key, { basis, summary: learnt.summary, payload: learnt.weights });
  return learnt;
}

/** A surrogate of a study's outputs, as means over its records. It refuses inputs that it does not know. */
export async function loadSurrogate(
  db: Queries,
  study: StoredStudy,
  options: LearningOptions,
): Promise<Surrogate> {
  return new Surrogate(await loadOrTrain(db, study, options), true);
}
