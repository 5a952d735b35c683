import { findStudy, inTransaction, type Store } from '@spandrel/store';
import { withdrawJobs } from '../jobTable';

/** Stops work on a study, and keeps what is finished. Running or retrying it resumes it. */
export function cancelStudy(db: Store['db'], name: string): Promise<void> {
  return inTransaction(db, { deletes: false }, async (transaction) => {
    const { id } = await findStudy(transaction, name);
    await transaction.study.update({ where: { id }, data: { cancelled: true }, select: { id: true } });
    await withdrawJobs(transaction, id);
  });
}
