import {
  anyAwaited,
  dropUnusedResults,
  inTransaction,
  resultsInsert,
  type Store,
  type StoredResult,
} from '@spandrel/store';
import { hashesOf, type LoadedBatch } from '../Batch';
import type { Patience } from '../Patience';
import type { BatchLoader } from './BatchLoader';
import { computeAlone } from './computeAlone';
import { deathsOf, type Job, type JobSource } from './JobSource';
import { BEAT_MILLISECONDS, type Presence } from './Presence';
import type { Threads } from './Threads';

export interface Workshop {
  store: Store;
  source: JobSource;
  loader: BatchLoader;
  threads: Threads;
  patience: Patience;
  presence: Presence;
}

async function* compute(
  threads: Threads,
  batch: LoadedBatch,
  deaths: number,
  signal: AbortSignal,
): AsyncGenerator<StoredResult[]> {
  if (batch.tasks.length === 0) return;
  const results = deaths === 0 && (await threads.run(batch, signal).catch(() => signal.throwIfAborted()));
  if (results) yield results;
  else yield* computeAlone(batch, { ...threads.options, deaths, signal });
}

/** Computes a job and stores its results, or hands it back if it is stopped. Every step is harmless to repeat. */
export async function workOn(
  { store: { db, pool }, source, loader, threads, patience, presence }: Workshop,
  job: Job,
  stop: AbortController,
): Promise<void> {
  const { signal } = stop;
  const hashes = hashesOf(job.data.tasks);
  // A job that is no longer this worker's is finished all the same, for as long as a study waits for it.
  const keepLease = async (): Promise<void> => {
    if (!(await source.renew(job)) && !(await anyAwaited(db, hashes))) stop.abort();
  };
  const heartbeat = setInterval(() => keepLease().catch(() => undefined), BEAT_MILLISECONDS);
  try {
    const batch = await patience.persist(() => loader.load(job.data), signal);
    for await (const results of compute(threads, batch, deathsOf(job), signal)) {
      await patience.persist(() => pool.query(resultsInsert(results)), signal);
      presence.count(results.length);
    }
    await patience.persist(async () => {
      if ((await source.finish(job)) || (await db.study.count({ where: { id: job.data.studyId } }))) return;
      // Its study was deleted before these results were stored.
      await inTransaction(db, { deletes: true }, (transaction) => dropUnusedResults(transaction, hashes));
    }, signal);
  } catch (error) {
    // If the database cannot take it back, its lease will lapse.
    await source.handBack(job).catch(() => undefined);
    if (!signal.aborted) throw error;
  } finally {
    clearInterval(heartbeat);
  }
}
