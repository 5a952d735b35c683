import { analysisNamed } from '@spandrel/analyses';
import {
  knownHashes,
  motionHash,
  resultHash,
  saveStudy,
  saveVariants,
  type PlannedVariant,
  type Queries,
} from '@spandrel/store';
import { planVariant, type Study } from '@spandrel/study';
import { fromPrisma, type PgBoss } from 'pg-boss';
import type { Batch, QueuedTask } from './Batch';
import { batchesOf } from './batchesOf';
import { queueName, withdrawJobs, type Queue } from './openQueue';

const TASKS_AT_ONCE = 2000;

export interface Submission {
  studyId: number;
  tasks: number;
  /** The tasks whose results were already stored. */
  reused: number;
}

type Task = PlannedVariant['tasks'][number] & QueuedTask;

interface Variant extends PlannedVariant {
  tasks: Task[];
}

/** A study's variants with their addressed tasks, a few at a time. */
function* plannedChunks(study: Study): Generator<Variant[]> {
  const motions = study.records.map(({ motion }) => motionHash(motion));
  let chunk: Variant[] = [];
  let position = 0;
  for (const values of study.variants) {
    const plan = planVariant(study, values);
    const tasks = plan.tasks.map(({ analysis: { name, version }, input, record, cost }): Task => {
      const motion = record === undefined ? undefined : { hash: motions[record], scale: plan.scales[record] };
      return {
        analysis: name,
        record,
        cost,
        input,
        motion,
        hash: resultHash({ analysis: name, version, input, motion }),
      };
    });
    chunk.push({ position: position++, values, scales: plan.scales, tasks });
    if (chunk.length * tasks.length < TASKS_AT_ONCE) continue;
    yield chunk;
    chunk = [];
  }
  if (chunk.length) yield chunk;
}

async function enqueue(boss: PgBoss, db: Queries, studyId: number, tasks: Task[]): Promise<void> {
  const distinct = [...new Map(tasks.map((task) => [task.hash, task])).values()];
  for (const analysis of new Set(distinct.map((task) => task.analysis))) {
    const jobs = batchesOf(distinct.filter((task) => task.analysis === analysis)).map((batch) => ({
      data: {
        analysis,
        tasks: batch.map(({ hash, input, motion }) => ({ hash, input, motion })),
      } satisfies Batch,
      group: { id: String(studyId) },
    }));
    await boss.insert(queueName(analysisNamed(analysis)), jobs, { db: fromPrisma(db) });
  }
}

/** Stores a study, in place of any of its name, and queues the tasks that have no result. All or nothing. */
export function submitStudy({ store, boss }: Queue, study: Study, signal?: AbortSignal): Promise<Submission> {
  return store.db.$transaction(
    async (db) => {
      const submission = { studyId: await saveStudy(db, study), tasks: 0, reused: 0 };
      await withdrawJobs(db, submission.studyId);
      for (const variants of plannedChunks(study)) {
        signal?.throwIfAborted();
        await saveVariants(db, submission.studyId, variants);
        const tasks = variants.flatMap((variant) => variant.tasks);
        const known = await knownHashes(
          db,
          tasks.map(({ hash }) => hash),
        );
        const missing = tasks.filter(({ hash }) => !known.has(hash));
        await enqueue(boss, db, submission.studyId, missing);
        submission.tasks += tasks.length;
        submission.reused += tasks.length - missing.length;
      }
      return submission;
    },
    { maxWait: 60_000, timeout: 24 * 3600_000 },
  );
}
