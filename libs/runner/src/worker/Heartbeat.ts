import { codeName } from '@spandrel/analyses';
import { checkSchema, removeWorker, reportWorker } from '@spandrel/store';
import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import process from 'node:process';
import type { Queue } from '../Queue';

export const BEAT_MILLISECONDS = 2500;
const RATE_MILLISECONDS = 60_000;

/** What a worker tells the database of itself, and its share in finding the workers that have died. */
export class Heartbeat {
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
    const { store, jobs, registry } = this.queue;
    await checkSchema(store);
    await reportWorker(store.db, {
      ...this.traits,
      id: this.id,
      host: hostname(),
      pid: process.pid,
      analyses: registry.analyses.map(codeName),
      studyIds,
      done: this.done,
      rate: this.rate(),
    });
    this.reported = studyIds;
    if (performance.now() - this.supervised < BEAT_MILLISECONDS) return;
    this.supervised = performance.now();
    await jobs.reclaim();
  }

  leave(): Promise<void> {
    return removeWorker(this.queue.store.db, this.id);
  }
}
