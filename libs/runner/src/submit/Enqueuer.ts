import { analysisNamed } from '@spandrel/analyses';
import type { Queries, Ticket } from '@spandrel/store';
import type { PgBoss } from 'pg-boss';
import { packInputs, type Batch } from '../Batch';
import { queueName } from '../openQueue';
import { batchesOf } from './batchesOf';
import type { Task } from './plannedChunks';

const LOWEST_PRIORITY = -(2 ** 31);

/**
 * Turns one submission's tasks into jobs. The more work of its own study lies before a job, the lower its priority:
 * workers serve whichever study has had least, so a small one never waits for a huge one.
 */
export class Enqueuer {
  private secondsQueued = 0;

  constructor(
    private readonly boss: PgBoss,
    private readonly ticket: Ticket,
    /** The hashes of tasks that may have killed a worker. */
    private readonly suspects = new Set<string>(),
  ) {}

  async add(db: Queries, tasks: Task[], last = true): Promise<void> {
    const { fromPrisma } = await import('pg-boss');
    const distinct = [...new Map(tasks.map((task) => [task.hash, task])).values()];
    for (const analysis of new Set(distinct.map((task) => task.analysis))) {
      const batches = batchesOf(
        distinct.filter((task) => task.analysis === analysis),
        last,
      );
      await this.boss.insert(
        queueName(analysisNamed(analysis)),
        batches.map((batch) => this.jobOf(analysis, batch)),
        { db: fromPrisma(db) },
      );
    }
  }

  private jobOf(analysis: string, tasks: Task[]): { data: Batch; priority: number; group: { id: string } } {
    const priority = Math.max(LOWEST_PRIORITY, -Math.round(10 * this.secondsQueued));
    const cost = tasks.reduce((sum, task) => sum + task.cost, 0);
    this.secondsQueued += cost;
    return {
      data: {
        ...this.ticket,
        analysis,
        tasks: tasks.map(({ hash, motion }, input) => ({ hash, input, motion })),
        inputs: packInputs(tasks.map(({ input }) => input)),
        cost,
        deaths: tasks.some(({ hash }) => this.suspects.has(hash)) ? 1 : 0,
      },
      priority,
      group: { id: String(this.ticket.studyId) },
    };
  }
}
