import { analyses } from '@spandrel/analyses';
import type { JobWithMetadata } from 'pg-boss';
import type { Batch } from '../Batch';
import { foremostQueue, withdrawIfVoid } from '../jobTable';
import { queueName, type Queue } from '../openQueue';

export type Job = JobWithMetadata<Batch>;

/** pg-boss counts an attempt for each lease that lapsed. */
export function deathsOf({ data, retryCount }: Job): number {
  return data.deaths + retryCount;
}

/** Takes the jobs that a worker can compute, of every study or of one, and gives them back. */
export class JobSource {
  /** pg-boss can pass over groups, but not ask for one. */
  private others?: string[];

  constructor(
    private readonly queue: Queue,
    private readonly studyId?: number,
  ) {}

  async take(most: number): Promise<Job[]> {
    const { store, boss } = this.queue;
    const foremost = await foremostQueue(store.db, analyses.map(queueName), this.studyId);
    if (!foremost) return [];
    const jobs = await boss.fetch<Batch>(foremost.name, {
      batchSize: most,
      includeMetadata: true,
      maxPriority: foremost.priority,
      ignoreGroups: await this.otherGroups(),
    });
    // Those of a study that was submitted since the others were listed, or never stored.
    const strays = jobs.filter(({ data }) => data.studyId !== (this.studyId ?? data.studyId));
    for (const job of strays) {
      if (await withdrawIfVoid(store.db, job.data)) continue;
      this.others?.push(String(job.data.studyId));
      await this.handBack(job);
    }
    return jobs.filter((job) => !strays.includes(job));
  }

  private async otherGroups(): Promise<string[] | undefined> {
    if (this.studyId === undefined) return undefined;
    const query = { where: { id: { not: this.studyId } }, select: { id: true } };
    return (this.others ??= (await this.queue.store.db.study.findMany(query)).map(({ id }) => String(id)));
  }

  /** A copy takes the job's place, since failing it would count as a death. */
  async handBack(job: Job): Promise<void> {
    const { boss } = this.queue;
    const { name, data, priority } = job;
    if (!(await this.renew(job))) return;
    await boss.insert(name, [
      { data: { ...data, deaths: deathsOf(job) }, priority, group: { id: String(data.studyId) } },
    ]);
    await this.finish(job);
  }

  /** Returns whether the job was still this worker's. */
  async renew(job: Job): Promise<boolean> {
    return (await this.queue.boss.touch(job.name, job)).affected > 0;
  }

  /** Returns whether the job was still this worker's. */
  async finish(job: Job): Promise<boolean> {
    return (await this.queue.boss.deleteJob(job.name, job)).affected > 0;
  }
}
