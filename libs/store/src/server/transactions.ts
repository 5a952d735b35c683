import type { PrismaClient } from '../generated/client';
import { LOCKS } from './locks';
import type { Queries } from './openStore';

const LONG = { maxWait: 60_000, timeout: 24 * 3600_000 };

/** Reads the database as it stood at one instant, whatever is submitted or deleted meanwhile. */
export function inSnapshot<T>(db: PrismaClient, read: (db: Queries) => Promise<T>): Promise<T> {
  return db.$transaction(read, { ...LONG, isolationLevel: 'RepeatableRead' });
}

/**
 * Changes studies, all or nothing. Any number of changes may count on stored results at once,
 * but one that deletes results runs alone.
 */
export function inTransaction<T>(
  db: PrismaClient,
  { deletes }: { deletes: boolean },
  change: (db: Queries) => Promise<T>,
): Promise<T> {
  return db.$transaction(async (transaction) => {
    // A machine that freezes or vanishes must not keep its locks.
    await transaction.$executeRaw`SET LOCAL idle_in_transaction_session_timeout = '5min'`;
    await (deletes
      ? transaction.$executeRaw`SELECT pg_advisory_xact_lock(${LOCKS.content})`
      : transaction.$executeRaw`SELECT pg_advisory_xact_lock_shared(${LOCKS.content})`);
    return change(transaction);
  }, LONG);
}
