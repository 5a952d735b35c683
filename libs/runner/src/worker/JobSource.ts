import { codeName } from '@spandrel/analyses';
import { studyIds } from '@spandrel/store';
import type { Job, QueuedTask } from '../Batch';
import type { Queue } from '../Queue';

/** A job whose summaries wait is put back for twice as long each time, within these seconds. */
const DEFERRAL = { first: 0.25, most: 8 };

/** pg-boss counts an attempt for each lease that lapsed. */
export function countDeaths({ data, retryCount }: Job): number {
  return data.deaths + retryCount;
}

/** Takes the jobs that a worker can compute, of every study or of one, and gives them back. */
export class JobSource {
  /** pg-boss can pass over groups, but not ask for one. */
  private others?: number[];

  constructor(
    private readonly queue: Queue,
    private readonly studyId?: number,
  ) {}

  async take(most: number): Promise<Job[]> {
    const { jobs, registry } = this.queue;
    const foremost = await jobs.foremost(registry.analyses.map(codeName), this.studyId);
    if (!foremost) return [];
    const taken = await jobs.take(foremost, most, await this.otherStudies());
    // Those of a study that was submitted since the others were listed, or never stored.
    const strays = taken.filter(({ data }) => data.studyId !== (this.studyId ?? data.studyId));
    for (const job of strays) {
      if (await jobs.withdrawIfVoid(job.data)) continue;
      this.others?.push(job.data.studyId);
      await this.handBack(job);
    }
    return taken.filter((job) => !strays.includes(job));
  }

  private async otherStudies(): Promise<number[] | undefined> {
    if (this.studyId === undefined) return undefined;
    return (this.others ??= (await studyIds(this.queue.store.db)).filter((id) => id !== this.studyId));
  }

  handBack(job: Job): Promise<void> {
    return this.replace(job, {});
  }

  /** Puts back those of a job's tasks that wait for other results. */
  defer(job: Job, tasks: QueuedTask[]): Promise<void> {
    const { deferrals = 0 } = job.data;
    return this.replace(
      job,
      { tasks, deferrals: deferrals + 1 },
      Math.min(DEFERRAL.most, DEFERRAL.first * 2 ** deferrals),
    );
  }

  /** A copy takes the job's place, since failing it would count as a death. */
  private async replace(job: Job, changes: Partial<Job['data']>, delay?: number): Promise<void> {
    const { jobs, store } = this.queue;
    const { name, data, priority } = job;
    if (!(await jobs.renew(job))) return;
    await jobs.add(store.db, name, [
      { data: { ...data, ...changes, deaths: countDeaths(job) }, priority, delay },
    ]);
    await jobs.finish(job);
  }
}
