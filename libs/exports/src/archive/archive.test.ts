import {
  findStudy,
  inSnapshot,
  openStore,
  readCurves,
  readResults,
  readStatus,
  readStudy,
} from '@spandrel/store';
import { Sandbox } from '@spandrel/testing';
import fc from 'fast-check';
import { createHash } from 'node:crypto';
import { createWriteStream, existsSync, readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { importArchive } from './importArchive';
import { checkArchive } from './readArchive';
import { writeArchive } from './writeArchive';

const sandbox = new Sandbox();
const name = 'Wände 壁';
const file = sandbox.path('walls.spandrel');
let laptop, server;

beforeAll(async () => {
  [laptop, server] = [
    await openStore({ home: sandbox.home }),
    await openStore({ home: sandbox.path('server') }),
  ];
  const pulse = Array.from({ length: 100 }, (_, i) => (0.2 * Math.sin(i / 9)).toFixed(6)).join('\n');
  const study = {
    name,
    design: { preset: 'CW10-25' },
    vary: { rhoM: [0.05], beta: [0.1, 2] },
    hazard: {
      records: [1, 2].map((scale) => ({
        file: sandbox.write(`${scale}.txt`, pulse),
        dt: 0.01,
        unit: 'g',
        scale,
      })),
    },
    analyses: ['capacity', { nrha: { freeVibration: 0 } }],
    limits: { storeyDrift: 0.02 },
  };
  await sandbox.rowsOf(sandbox.write('study.json', JSON.stringify(study)));
  const { id } = await findStudy(laptop.db, name);
  await laptop.db.model.create({
    data: {
      studyId: id,
      kind: 'k',
      name: 'n',
      basis: 'b',
      summary: { note: 'one\u2028line' },
      payload: Uint8Array.of(0, 255),
    },
  });
  expect(await sandbox.run('archive', name, '--out', file)).toEqual({ status: 0, stdout: '', stderr: '' });
});
beforeEach(() => server.pool.query('DELETE FROM "Study"; DELETE FROM "Result"; DELETE FROM "Motion"'));
afterAll(async () => {
  await Promise.all([laptop.close(), server.close()]);
  sandbox.remove();
});

async function all(generator) {
  const items = [];
  for await (const item of generator) items.push(item);
  return items;
}

async function contents({ db }) {
  const study = await findStudy(db, name);
  return {
    digest: study.digest,
    study: await readStudy(db, study),
    definition: await db.study.findFirst({ select: { definition: true } }),
    variants: await all(readResults(db, study)),
    curves: await readCurves(db, study, 0),
    results: await db.result.findMany({ omit: { createdAt: true }, orderBy: { hash: 'asc' } }),
    models: await db.model.findMany({ omit: { createdAt: true, studyId: true } }),
  };
}

/** The archive with its entries changed, and its checksum made good unless asked not to. */
function altered(change, { seal = true } = {}) {
  const entries = gunzipSync(readFileSync(file))
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const end = entries.pop();
  change(entries);
  const text = entries.map((entry) => `${JSON.stringify(entry).replace('\u2028', '\\u2028')}\n`).join('');
  if (seal) end.sha256 = createHash('sha256').update(text).digest('hex');
  return sandbox.path(sandbox.write('altered.spandrel', gzipSync(`${text}${JSON.stringify(end)}\n`)));
}

test('a study moves whole to another database, where nothing of it is computed again', async () => {
  const there = (...args) => sandbox.start(args, { SPANDREL_HOME: sandbox.path('server') }).finished;
  expect((await there('import', file)).stdout).toBe(`Imported ${name}: 2 variants, 6 results.\n`);
  const imported = await contents(server);
  expect(imported).toEqual(await contents(laptop));
  expect(imported.variants.map(({ status }) => status)).toEqual(['ok', 'inadmissible']);
  expect((await there('run', 'study.json', '--detach')).stdout).toContain('queued 0');
});

test('it imports with versions and analyses that this release lacks', async () => {
  const foreign = altered(([, study, ...rest]) => {
    const rename = (each, key) => (each[key] = each[key].replace('nrha', 'retired'));
    for (const analysis of study.layout.analyses) rename(Object.assign(analysis, { version: 77 }), 'name');
    for (const task of rest.flatMap(({ tasks = [] }) => tasks)) rename(task, 'analysis');
  });
  await importArchive(server.db, foreign);
  const { variants, results } = await contents(server);
  expect(variants).toEqual((await contents(laptop)).variants);
  expect(results.map(({ version }) => version)).toEqual(new Array(6).fill(77));
});

test('an unfinished study arrives cancelled, and a later archive of it fills its gaps and mends its errors', async () => {
  const early = altered(([, , { tasks }]) => {
    delete tasks[0].result;
    Object.assign(tasks[1].result, { status: 'error', outputs: {} });
  });
  const { id } = await importArchive(server.db, early);
  expect(await readStatus(server.db, id)).toMatchObject({
    state: 'cancelled',
    pending: 1,
    outcomes: { error: 1 },
  });
  await importArchive(server.db, file);
  expect(await contents(server)).toEqual(await contents(laptop));
});

test('it never replaces another study of its name', async () => {
  await importArchive(
    server.db,
    altered(([, study]) => (study.layout.limits = [])),
  );
  const before = await contents(server);
  await expect(importArchive(server.db, file)).rejects.toMatchObject({
    code: 'bad-input',
    message: expect.stringContaining('--name'),
  });
  expect(await contents(server)).toEqual(before);
  expect(await importArchive(server.db, file, 'copy')).toMatchObject({ name: 'copy', variantCount: 2 });
});

test.each([
  ['checksum', ([, , { tasks }]) => (tasks[0].result.outputs.momentCapacity += 1), { seal: false }],
  ['samples of 1.txt', ([, study]) => (study.records[0].dt = 0.02)],
  ['variant is missing', (entries) => entries.splice(3, 1)],
  ['out of order', (entries) => entries.splice(2, 1)],
  ['comes twice', ([, , { tasks }]) => tasks.push(tasks[0])],
  ['no analysis or record', ([, , { tasks }]) => (tasks[1].record = 2)],
  ['result.status', ([, , { tasks }]) => (tasks[0].result.status = 'fine')],
  ['damaged near entry 3', ([, , { tasks }]) => (tasks[0].result.curves = 'AAAA')],
  ['newer Spandrel', ([header]) => header.version++],
  ['not a Spandrel archive', (entries) => entries.shift()],
])('an archive is refused for "%s", and changes nothing', async (message, change, options) => {
  await expect(importArchive(server.db, altered(change, options))).rejects.toMatchObject({
    code: 'bad-input',
    message: expect.stringContaining(message),
  });
  const { study, result, motion } = server.db;
  expect([await study.count(), await result.count(), await motion.count()]).toEqual([0, 0, 0]);
});

test('any cut or changed byte is bad input', async () => {
  const bytes = readFileSync(file);
  // The first ten bytes of gzip hold a date and the like, which nothing checks.
  const place = fc.integer({ min: 10, max: bytes.length - 1 });
  await fc.assert(
    fc.asyncProperty(place, fc.boolean(), async (at, cut) => {
      const damaged = cut ? bytes.subarray(0, at) : Uint8Array.from(bytes).with(at, bytes[at] ^ 0xff);
      await expect(checkArchive(sandbox.path(sandbox.write('damaged', damaged)))).rejects.toMatchObject({
        code: 'bad-input',
      });
    }),
    { numRuns: 25 },
  );
  const env = { SPANDREL_HOME: sandbox.path('unused') };
  expect(await sandbox.start(['import', 'study.json'], env).finished).toMatchObject({
    status: 2,
    stdout: '',
  });
  expect(existsSync(env.SPANDREL_HOME)).toBe(false);
});

test('a reader of a study that is replaced meanwhile gets the old one whole in a snapshot, and an error outside one', async () => {
  const study = await importArchive(server.db, file);
  await inSnapshot(server.db, async (db) => {
    const before = await all(readResults(db, study));
    await server.db.study.deleteMany();
    await importArchive(
      server.db,
      altered(([, , variant]) => (variant.values.beta = 0.5)),
    );
    expect(await all(readResults(db, study))).toEqual(before);
    await writeArchive(db, study, createWriteStream(sandbox.path('again.spandrel')));
  });
  expect(gunzipSync(readFileSync(sandbox.path('again.spandrel')))).toEqual(gunzipSync(readFileSync(file)));
  const { id } = await findStudy(server.db, name);
  await expect(all(readResults(server.db, { ...study, id }))).rejects.toThrow('replaced or deleted');
});
