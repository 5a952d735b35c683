import { SpandrelError } from '@spandrel/base';
import { packageFile } from '@spandrel/files';
import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type pg from 'pg';
import { LOCKS } from './locks';

const UNDEFINED_TABLE = '42P01';

// Read once, since a program's files may be upgraded under it.
const folder = packageFile('prisma', 'migrations');
const known = readdirSync(folder)
  .filter((name) => /^\d/.test(name))
  .sort();

/** The migrations that a database lacks. Throws if it has one that this program does not know. */
async function missingMigrations(db: pg.Pool | pg.PoolClient): Promise<string[]> {
  const { rows } = await db.query<{ name: string }>('SELECT name FROM _migrations').catch((error) => {
    if (error.code === UNDEFINED_TABLE) return { rows: [] };
    throw error;
  });
  const applied = rows.map(({ name }) => name);
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown) {
    throw new SpandrelError(
      'failure',
      `The database was upgraded by a newer Spandrel (migration ${unknown}). Upgrade this one; nothing was changed.`,
    );
  }
  return known.filter((name) => !applied.includes(name));
}

/** Throws if a newer Spandrel has upgraded the database. */
export async function checkSchema({ pool }: { pool: pg.Pool }): Promise<void> {
  await missingMigrations(pool);
}

/** Applies the committed migrations that a database lacks, one transaction each. */
export async function migrate(pool: pg.Pool): Promise<void> {
  if ((await missingMigrations(pool)).length === 0) return;
  const client = await pool.connect();
  try {
    await client.query('SELECT pg_advisory_lock($1)', [LOCKS.migrations]);
    for (const name of await missingMigrations(client)) {
      await client.query('BEGIN');
      await client.query('CREATE TABLE IF NOT EXISTS _migrations (name text PRIMARY KEY)');
      await client.query(await readFile(join(folder, name, 'migration.sql'), 'utf8'));
      await client.query('INSERT INTO _migrations VALUES ($1)', [name]);
      await client.query('COMMIT');
    }
  } finally {
    // Closing the connection frees the lock, and rolls back a migration that failed.
    client.release(true);
  }
}
