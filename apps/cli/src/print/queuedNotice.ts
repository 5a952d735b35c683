import type { Submission } from '@spandrel/runner';
import { listWorkers, type Queries } from '@spandrel/store';

/** Says what was left for the workers, and warns if there are none. */
export async function queuedNotice(db: Queries, name: string, { tasks, reused }: Submission): Promise<void> {
  console.log(`${name}: queued ${tasks - reused} analyses; ${reused} were already stored.`);
  if (tasks > reused && (await listWorkers(db)).every(({ local }) => local))
    console.error(
      'No worker is running. Start `spandrel worker`, or `spandrel run` the study file, to compute them.',
    );
}
