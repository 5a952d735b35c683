import { SpandrelError } from '@spandrel/base';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type pg from 'pg';
import { packageFile } from '../packageFile';

const MIGRATING = 7_420_002;

/** Applies the committed migrations that a database lacks, one transaction each. */
export async function migrate(pool: pg.Pool): Promise<void> {
  const folder = packageFile('prisma', 'migrations');
  const known = (await readdir(folder)).filter((name) => /^\d/.test(name)).sort();
  const client = await pool.connect();
  try {
    await client.query('SELECT pg_advisory_lock($1)', [MIGRATING]);
    await client.query('CREATE TABLE IF NOT EXISTS _migrations (name text PRIMARY KEY)');
    const applied = (await client.query<{ name: string }>('SELECT name FROM _migrations')).rows.map(
      ({ name }) => name,
    );
    const unknown = applied.find((name) => !known.includes(name));
    if (unknown) {
      throw new SpandrelError(
        'failure',
        `The database was upgraded by a newer Spandrel (migration ${unknown}). Upgrade this one; nothing was changed.`,
      );
    }
    for (const name of known.filter((each) => !applied.includes(each))) {
      await client.query('BEGIN');
      await client.query(await readFile(join(folder, name, 'migration.sql'), 'utf8'));
      await client.query('INSERT INTO _migrations VALUES ($1)', [name]);
      await client.query('COMMIT');
    }
  } finally {
    // Closing the connection frees the lock, and rolls back a migration that failed.
    client.release(true);
  }
}
