import { withStore, type StoreOptions } from '@spandrel/store';
import { openQueue, type Queue } from './openQueue';

/** Opens the store and its queue for an action. */
export function withQueue<T>(action: (queue: Queue) => Promise<T>, options?: StoreOptions): Promise<T> {
  return withStore(async (store) => {
    const queue = await openQueue(store);
    try {
      return await action(queue);
    } finally {
      await queue.close();
    }
  }, options);
}
