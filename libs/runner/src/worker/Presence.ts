import { analyses } from '@spandrel/analyses';
import { checkSchema, LEASE_SECONDS, removeWorker, reportWorker } from '@spandrel/store';
import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import process from 'node:process';
import { queueName, type Queue } from '../openQueue';

export const BEAT_MILLISECONDS = 2500;
const RATE_MILLISECONDS = 60_000;

/** What a worker tells the database of itself, and its share in finding the workers that have died. */
export class Presence {
  private readonly id = randomUUID();
  private done = 0;
  private readonly samples = [{ time: performance.now(), done: 0 }];
  /** The studies named in the last report. */
  reported: number[] = [];
  private supervised = performance.now();

  constructor(
    private readonly queue: Queue,
    private readonly traits: { threads: number; local: boolean },
  ) {}

  count(tasks: number): void {
    this.done += tasks;
  }

  private rate(): number {
    const time = performance.now();
    this.samples.push({ time, done: this.done });
    while (time - this.samples[1].time > RATE_MILLISECONDS) this.samples.shift();
    return (1000 * (this.done - this.samples[0].done)) / Math.max(1, time - this.samples[0].time);
  }

  async beat(studyIds: number[]): Promise<void> {
    const { db, pool } = this.queue.store;
    await checkSchema(pool);
    await reportWorker(db, {
      ...this.traits,
      id: this.id,
      host: hostname(),
      pid: process.pid,
      analyses: analyses.map(queueName),
      studyIds,
      done: this.done,
      rate: this.rate(),
    });
    this.reported = studyIds;
    if (performance.now() - this.supervised >= BEAT_MILLISECONDS) await this.supervise();
  }

  /** Has pg-boss take back the jobs of silent workers. After an outage, all get a lease's time to be heard again. */
  private async supervise(): Promise<void> {
    const { store, boss } = this.queue;
    this.supervised = performance.now();
    // No connection outlives a restart, nor a recovery from a crash, which leaves the server's start time as it was.
    const { rows } = await store.pool.query(
      `SELECT 1 FROM pg_stat_activity WHERE backend_start < now() - make_interval(secs => $1) LIMIT 1`,
      [LEASE_SECONDS],
    );
    if (rows.length > 0) await boss.supervise();
  }

  leave(): Promise<void> {
    return removeWorker(this.queue.store.db, this.id);
  }
}
