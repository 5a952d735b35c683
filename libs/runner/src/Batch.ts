import type { Motion } from '@spandrel/motions';
import type { Ticket } from '@spandrel/store';

export interface QueuedTask {
  hash: string;
  input: unknown;
  motion?: { hash: string; scale: number };
}

/** One job on the queue. With the stored motions, it is all that a worker needs. */
export interface Batch extends Ticket {
  analysis: string;
  tasks: QueuedTask[];
  /** Estimated seconds of one core. */
  cost: number;
  /** How many workers died holding these tasks before this job was made. */
  deaths: number;
}

/** A batch as a thread gets it, with its motions by hash. */
export interface LoadedBatch extends Pick<Batch, 'analysis' | 'tasks' | 'cost'> {
  motions: Record<string, Motion>;
}

export function hashesOf(tasks: { hash: string }[]): string[] {
  return tasks.map(({ hash }) => hash);
}
