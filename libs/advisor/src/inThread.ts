import type { Registry } from '@spandrel/analyses';
import { CallPool } from '@spandrel/runner';
import type { Jobs } from './thread';

export type Thread = CallPool<Jobs>;

export interface ThreadSetting {
  /** It need not have a stored study's plug-ins, unless they are to be run. */
  registry: Registry;
  signal?: AbortSignal;
}

/** Lends an action one thread to run jobs on. The signal ends a job at once, which then throws the signal's reason. */
export async function inThread<T>(
  action: (thread: Thread) => Promise<T>,
  { registry, signal }: ThreadSetting,
): Promise<T> {
  const thread = new CallPool<Jobs>({ lib: 'advisor', maxThreads: 1, registry, signal });
  try {
    return await action(thread);
  } finally {
    await thread.close();
  }
}
