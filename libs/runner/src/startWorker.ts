import { analyses } from '@spandrel/analyses';
import { knownHashes, packageFile, readMotion, saveResults } from '@spandrel/store';
import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import type { Job } from 'pg-boss';
import { Piscina } from 'piscina';
import type { Batch, LoadedBatch } from './Batch';
import { HEARTBEAT_SECONDS, queueName, type Queue } from './openQueue';
import { pause } from './pause';

const IDLE_MILLISECONDS = 250;

export interface Worker {
  /** Rejects if the worker cannot go on. */
  running: Promise<unknown>;
  /** Hands unfinished jobs back to the queue. */
  stop(): Promise<void>;
}

/** Takes jobs from the queue, computes them on a pool of threads, and stores their results. */
export function startWorker(
  { store: { db }, boss }: Queue,
  { threads = availableParallelism(), studyId }: { threads?: number; studyId?: number } = {},
): Worker {
  const pool = new Piscina({
    filename: pathToFileURL(packageFile('dist', 'runner-thread.js')).href,
    minThreads: threads,
    maxThreads: threads,
  });
  const stopping = new AbortController();
  const { signal } = stopping;
  setMaxListeners(0, signal);

  async function nextJob(): Promise<Job<Batch> | undefined> {
    const others =
      studyId === undefined
        ? []
        : await db.study.findMany({ where: { id: { not: studyId } }, select: { id: true } });
    for (const analysis of analyses) {
      const [job] = await boss.fetch<Batch>(queueName(analysis), {
        ignoreGroups: others.map(({ id }) => String(id)),
      });
      if (job) return job;
    }
    return undefined;
  }

  async function load({ analysis, tasks }: Batch): Promise<LoadedBatch> {
    const known = await knownHashes(
      db,
      tasks.map(({ hash }) => hash),
    );
    const batch: LoadedBatch = { analysis, tasks: tasks.filter(({ hash }) => !known.has(hash)), motions: {} };
    for (const { motion } of batch.tasks)
      if (motion) batch.motions[motion.hash] ??= await readMotion(db, motion.hash);
    return batch;
  }

  async function work(job: Job<Batch>): Promise<void> {
    const heartbeat = setInterval(
      () => boss.touch(job.name, job).catch(() => undefined),
      (1000 * HEARTBEAT_SECONDS) / 4,
    );
    try {
      await saveResults(db, await pool.run(await load(job.data), { signal }));
      await boss.deleteJob(job.name, job);
    } catch (error) {
      await boss.fail(job.name, job);
      if (!signal.aborted) throw error;
    } finally {
      clearInterval(heartbeat);
    }
  }

  async function lane(): Promise<void> {
    while (!signal.aborted) {
      const job = await nextJob();
      await (job ? work(job) : pause(IDLE_MILLISECONDS, signal));
    }
  }

  // One lane more than there are threads, so that no thread waits for the database.
  const lanes = Array.from({ length: threads + 1 }, lane);
  return {
    running: Promise.all(lanes),
    async stop() {
      stopping.abort();
      await Promise.allSettled(lanes);
      await pool.destroy();
    },
  };
}
