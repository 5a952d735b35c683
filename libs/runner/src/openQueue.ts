import { analyses, type Analysis } from '@spandrel/analyses';
import type { Queries, Store } from '@spandrel/store';
import { PgBoss } from 'pg-boss';

export const HEARTBEAT_SECONDS = 10;

export interface Queue {
  store: Store;
  boss: PgBoss;
  close(): Promise<void>;
}

/** Each version of an analysis has a queue of its own, so a worker takes only what it can compute. */
export function queueName({ name, version }: Analysis): string {
  return `${name}.v${version}`;
}

export async function openQueue(store: Store): Promise<Queue> {
  const boss = new PgBoss({
    db: { executeSql: (text, values) => store.pool.query(text, values) },
    schedule: false,
    superviseIntervalSeconds: 2,
    monitorIntervalSeconds: 2,
  });
  // Supervision that fails is tried again at its next turn.
  boss.on('error', () => undefined);
  await boss.start();
  for (const analysis of analyses) {
    await boss.createQueue(queueName(analysis), {
      heartbeatSeconds: HEARTBEAT_SECONDS,
      expireInSeconds: 23 * 3600,
      retryLimit: 1000,
    });
  }
  return { store, boss, close: () => boss.stop({ close: false }) };
}

/** Takes a study's jobs off the queue. A job's group is its study's id; pg-boss cannot delete by group. */
export async function withdrawJobs(db: Queries, studyId: number): Promise<void> {
  await db.$executeRaw`DELETE FROM pgboss.job WHERE group_id = ${String(studyId)}`;
}
