import { readRecommendation } from '@spandrel/advisor';
import { exportStudy, importArchive } from '@spandrel/exports';
import { packageFile } from '@spandrel/files';
import { findStudy, listStudies, openStore, readStatus } from '@spandrel/store';
import { Sandbox } from '@spandrel/testing';
import { readdirSync, readFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { json } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { storedContent } from './storedContent';

const fixture = (...path) => packageFile('tests', 'releases', 'databases', ...path);

test.each(readdirSync(fixture()))('the database and the archive of schema %s open whole', async (schema) => {
  const read = (name) => readFileSync(fixture(schema, name), 'utf8');
  const sandbox = new Sandbox();
  const server = await openStore({ home: sandbox.home });
  await server.pool.query(`DROP SCHEMA public CASCADE; CREATE SCHEMA public; ${read('database.sql')}`);
  const { db, close } = await openStore({ home: sandbox.home });
  onTestFinished(async () => {
    await close();
    await server.close();
    sandbox.remove();
  });

  async function expectWhole() {
    const sink = new PassThrough();
    const [rows] = await Promise.all([
      json(sink),
      exportStudy(db, await findStudy(db, 'finished'), { format: 'json', sink }),
    ]);
    // A later release may add columns and fields, but may change none.
    expect(rows).toMatchObject(JSON.parse(read('export.json')));
    expect(await storedContent(db, 'finished')).toMatchObject(JSON.parse(read('content.json')));
  }
  await expectWhole();
  expect(await readStatus(db, (await findStudy(db, 'unfinished')).id)).toMatchObject({
    state: 'cancelled',
    pending: 1,
  });

  const searches = (await listStudies(db)).filter(({ name }) => name.endsWith('-search'));
  expect(searches).toHaveLength(schema < '0003' ? 0 : 1);
  for (const search of searches) expect((await readRecommendation(db, search)).designs).toHaveLength(2);

  for (const { name } of await listStudies(db)) expect((await sandbox.run('delete', name)).status).toBe(0);
  expect([await db.result.count(), await db.motion.count(), await db.model.count()]).toEqual([0, 0, 0]);
  await importArchive(db, fixture(schema, 'finished.spandrel'));
  await expectWhole();
});
