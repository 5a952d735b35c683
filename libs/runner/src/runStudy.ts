import { progressOf, type Progress } from '@spandrel/store';
import type { Study } from '@spandrel/study';
import type { Queue } from './openQueue';
import { pause } from './pause';
import { startWorker } from './startWorker';
import { submitStudy, type Submission } from './submitStudy';

export interface Pace {
  /** Tasks a second. */
  rate: number;
  /** Unknown until something has been computed. */
  secondsLeft?: number;
}

interface RunOptions {
  threads?: number;
  /** Stops the run. What is finished is kept, and the rest stays on the queue. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress & Pace) => void;
}

const POLL_MILLISECONDS = 100;

/** Submits a study and works on it in this process, beside any other workers, until nothing is pending. */
export async function runStudy(
  queue: Queue,
  study: Study,
  { threads, signal, onProgress }: RunOptions = {},
): Promise<Submission & Progress> {
  const submission = await submitStudy(queue, study, signal);
  const { studyId } = submission;
  const first = await progressOf(queue.store.db, studyId);
  if (first.pending === 0) return { ...submission, ...first };

  const start = performance.now();
  const worker = startWorker(queue, { threads, studyId });
  async function watch(): Promise<void> {
    while (!signal?.aborted) {
      const asked = performance.now();
      const progress = await progressOf(queue.store.db, studyId);
      const seconds = (performance.now() - start) / 1000;
      const costDone = first.costLeft - progress.costLeft;
      const secondsLeft = progress.done > first.done ? (seconds * progress.costLeft) / costDone : undefined;
      onProgress?.({ ...progress, rate: (progress.done - first.done) / seconds, secondsLeft });
      if (progress.pending === 0) return;
      // Counting a large study takes time from computing it.
      await Promise.race([
        worker.running,
        pause(Math.max(POLL_MILLISECONDS, 20 * (performance.now() - asked)), signal),
      ]);
    }
  }
  worker.running.catch(() => undefined);
  try {
    await watch();
  } finally {
    await worker.stop();
  }
  return { ...submission, ...(await progressOf(queue.store.db, studyId)) };
}
