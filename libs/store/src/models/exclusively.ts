import type { Store } from '../server/openStore';

/** Runs an action unless another process, or another call, is running one under the same name: then it gives undefined. */
export async function exclusively<T>(
  { pool }: Store,
  name: string,
  action: () => Promise<T>,
): Promise<T | undefined> {
  const client = await pool.connect();
  // If the database restarts, the lock is lost and the action goes on.
  client.on('error', () => undefined);
  try {
    const { rows } = await client.query('SELECT pg_try_advisory_lock(hashtextextended($1, 0)) AS taken', [
      name,
    ]);
    return rows[0].taken ? await action() : undefined;
  } finally {
    await client.query('SELECT pg_advisory_unlock_all()').catch(() => undefined);
    client.release(true);
  }
}
