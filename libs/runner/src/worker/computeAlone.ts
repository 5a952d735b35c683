import { packCurves, type StoredResult } from '@spandrel/store/content';
import type { LoadedBatch } from '../Batch';
import { Quarantine } from './Quarantine';
import type { ThreadOptions } from './Threads';

/** In quarantine, after the attempt that led there. */
const ATTEMPTS = 2;
/** A task that exhausts the machine's memory kills the worker too, so it is given up after this many deaths. */
const MOST_DEATHS = 8;

/** Computes the tasks of a batch that failed one at a time, so that only the one at fault ends in `error`. */
export async function* computeAlone(
  batch: LoadedBatch,
  {
    version,
    deaths,
    signal,
    ...options
  }: ThreadOptions & { version: number; deaths: number; signal: AbortSignal },
): AsyncGenerator<StoredResult[]> {
  const { analysis } = batch;
  const failed = (hash: string, reason: string): StoredResult[] => [
    { hash, analysis, version, status: 'error', reason, outputs: {}, curves: packCurves({}), seconds: 0 },
  ];
  const quarantine = new Quarantine(options, signal);
  try {
    for (const [i, task] of batch.tasks.entries()) {
      // Each result is stored before the next task starts, so the first without one was running at the last death.
      if (i === 0 && deaths >= MOST_DEATHS) {
        yield failed(task.hash, `${deaths} workers died while computing it`);
        continue;
      }
      const alone = { ...batch, tasks: [task] };
      let reply = await quarantine.run(alone);
      for (let attempt = 1; attempt < ATTEMPTS && 'cause' in reply; attempt++)
        reply = await quarantine.run(alone);
      yield 'cause' in reply ? failed(task.hash, `failed on every attempt: ${reply.cause}`) : reply.results;
    }
  } finally {
    quarantine.close();
  }
}
