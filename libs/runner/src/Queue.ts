import { codeName, type Registry } from '@spandrel/analyses';
import { JobQueue, withStore, type Store, type StoreOptions } from '@spandrel/store';
import type { Batch } from './Batch';
import { threadOptions, Threads, type ThreadOptions } from './worker/Threads';

export interface Queue {
  store: Store;
  /** The code of each analysis has a queue of its own, so a worker takes only what it can compute. */
  jobs: JobQueue<Batch>;
  /** The analyses that this process can submit and compute. */
  registry: Registry;
  /** Threads that are kept warm for the next worker. */
  spare?: Threads;
  close(): Promise<void>;
}

export interface QueueOptions extends StoreOptions {
  registry: Registry;
  /** The threads that the action's worker will ask for, which then start while the database does. */
  warm?: Partial<ThreadOptions>;
}

export async function openQueue(store: Store, registry: Registry): Promise<Queue> {
  const queue: Queue = {
    store,
    registry,
    jobs: await JobQueue.open(store, registry.analyses.map(codeName)),
    async close() {
      await queue.spare?.close();
      await queue.jobs.close();
    },
  };
  return queue;
}

/** Opens the store and its queue for an action. */
export async function withQueue<T>(
  action: (queue: Queue) => Promise<T>,
  { registry, warm, ...options }: QueueOptions,
): Promise<T> {
  const spare = warm && new Threads(threadOptions({ ...warm, plugins: registry.modules }));
  try {
    // These load while the server starts. Whoever needs them awaits them again, and hears of a failure.
    void Promise.allSettled([JobQueue.preload(), spare?.start()]);
    return await withStore(async (store) => {
      const queue = Object.assign(await openQueue(store, registry), { spare });
      try {
        return await action(queue);
      } finally {
        await queue.close();
      }
    }, options);
  } finally {
    await spare?.close();
  }
}
