import { analyses } from '@spandrel/analyses';
import { badInput } from '@spandrel/base';
import { dropErrors, findStudy, inTransaction, readStudy, type StoredStudy } from '@spandrel/store';
import type { Queue } from '../openQueue';
import { Enqueuer } from '../submit/Enqueuer';
import { storeAndEnqueue, type Submission } from '../submit/submitStudy';

function checkVersions({ name: study, layout }: StoredStudy): void {
  for (const { name, version } of layout.analyses) {
    if (analyses.some((ours) => ours.name === name && ours.version === version)) continue;
    throw badInput(
      `"${study}" was run with version ${version} of ${name}, which this Spandrel lacks. Run its study file to compute it afresh.`,
    );
  }
}

/** Queues again a study's tasks that ended in `error`, and any that a cancellation left. */
export function retryStudy(queue: Queue, name: string): Promise<Submission> {
  return inTransaction(queue.store.db, { deletes: true }, async (db) => {
    const stored = await findStudy(db, name);
    checkVersions(stored);
    // Another study that shared an error now waits for its result too, whatever becomes of this one.
    const sharers = (await dropErrors(db, stored.id)).map(({ hashes, ...ticket }) => ({
      hashes: new Set(hashes),
      enqueuer: new Enqueuer(queue.boss, ticket),
    }));
    return storeAndEnqueue(queue, db, await readStudy(db, stored), {
      async onMissing(tasks) {
        for (const { hashes, enqueuer } of sharers)
          await enqueuer.add(
            db,
            tasks.filter(({ hash }) => hashes.has(hash)),
          );
      },
    });
  });
}
