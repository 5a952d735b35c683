import { packageFile } from '@spandrel/files';
import { openStore } from '@spandrel/store';
import { Sandbox } from '@spandrel/testing';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { schemaDiff } from '../../tools/migrations/schemaDiff';

async function catalogue(pool) {
  const { rows } = await pool.query(`
    SELECT concat_ws(' ', table_name, column_name, udt_name, is_nullable, column_default, datetime_precision) AS line
      FROM information_schema.columns WHERE table_schema = 'public'
    UNION SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
    UNION SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = 'public'::regnamespace
    ORDER BY 1`);
  return rows.map(({ line }) => line).filter((line) => !line.includes('_migrations'));
}

test('the migrations give the database that schema.prisma describes', async () => {
  const sandbox = new Sandbox();
  const { pool, close } = await openStore({ home: sandbox.home });
  onTestFinished(() => close().then(() => sandbox.remove()));
  const migrated = await catalogue(pool);
  const sql = await schemaDiff(pool, { to: readFileSync(packageFile('prisma', 'schema.prisma'), 'utf8') });
  await pool.query(`DROP SCHEMA public CASCADE; ${sql}`);
  expect(migrated.length).toBeGreaterThan(30);
  expect(migrated).toEqual(await catalogue(pool));
});
