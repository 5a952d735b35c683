import type { Motion } from '@spandrel/motions';

export interface QueuedTask {
  hash: string;
  input: unknown;
  motion?: { hash: string; scale: number };
}

/** One job on the queue. With the stored motions, it is all that a worker needs. */
export interface Batch {
  analysis: string;
  tasks: QueuedTask[];
}

/** A batch as a thread gets it, with its motions by hash. */
export interface LoadedBatch extends Batch {
  motions: Record<string, Motion>;
}
