// The first command to need the embedded server starts it, and the last to finish stops it.
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import pg from 'pg';
import lockfile from 'proper-lockfile';
import { Cluster } from './Cluster';

export interface Server {
  url: string;
  release(): Promise<void>;
}

/** Every command holds this advisory lock, shared, for as long as it uses the server. */
const IN_USE = 7_420_001;

async function inTurn<T>(home: string, action: () => Promise<T>): Promise<T> {
  const unlock = await lockfile.lock(home, {
    lockfilePath: join(home, 'postgres.lock'),
    retries: { retries: 1200, minTimeout: 100, maxTimeout: 100 },
  });
  try {
    return await action();
  } finally {
    await unlock();
  }
}

export async function embeddedServer(home: string): Promise<Server> {
  await mkdir(home, { recursive: true });
  return inTurn(home, async () => {
    const cluster = await Cluster.open(join(home, 'postgres'));
    const url = await cluster.start();
    const holder = new pg.Client(url);
    // A lost connection is reported by the queries that need one.
    holder.on('error', () => undefined);
    await holder.connect();
    await holder.query('SELECT pg_advisory_lock_shared($1)', [IN_USE]);
    return {
      url,
      release: () =>
        inTurn(home, async () => {
          const alone = await holder.query('SELECT pg_try_advisory_lock($1) AS alone', [IN_USE]).then(
            ({ rows }) => rows[0].alone as boolean,
            () => false,
          );
          await holder.end();
          if (alone) await cluster.stop();
        }),
    };
  });
}
