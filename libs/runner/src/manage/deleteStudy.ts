import { dropStudy, findStudy, inTransaction, type Store } from '@spandrel/store';
import { withdrawJobs } from '../jobTable';

/** Deletes a study with its jobs and models, and those of its results and records that no other study uses. */
export function deleteStudy(db: Store['db'], name: string): Promise<void> {
  return inTransaction(db, { deletes: true }, async (transaction) => {
    const { id } = await findStudy(transaction, name);
    await withdrawJobs(transaction, id);
    await dropStudy(transaction, id);
  });
}
