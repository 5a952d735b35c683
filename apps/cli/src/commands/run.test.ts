import { openStore } from '@spandrel/store';
import { expectClose, readTable, Sandbox, sharedFile, withShared } from '@spandrel/testing';
import { existsSync, rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';

const sandbox = new Sandbox();
let store;
beforeAll(async () => (store = await openStore({ home: sandbox.home })));
afterAll(async () => {
  await store.close();
  sandbox.remove();
});

const pulse = Array.from({ length: 300 }, (_, i) => (0.3 * Math.sin(i / 20)).toFixed(6)).join('\n');
const study = (name, fields) =>
  sandbox.write(
    `${name}.json`,
    JSON.stringify({
      design: { preset: 'CW12-30' },
      hazard: {
        spectrum: { code: 'asce7', sds: 1.5, sd1: 0.97 },
        records: [{ file: sandbox.write('=pulse.txt', pulse), dt: 0.01, unit: 'g' }],
      },
      analyses: ['capacity', 'nrha'],
      ...fields,
    }),
  );
const computed = ({ stderr }) => Number(/Computed (\d+)/.exec(stderr)[1]);

test('every variant ends in a stated outcome, and both exports say the same', async () => {
  const rows = await sandbox.rowsOf(
    study('outcomes', {
      vary: { beta: [-1, 0, 2], 'nrha.collapseDrift': [0.1, 0.001] },
      limits: { ductility: 4 },
    }),
  );
  expect(rows.map(({ beta, status, meetsLimits }) => [beta, status, meetsLimits])).toEqual([
    [-1, 'ok', false],
    [-1, 'collapsed', false],
    [0, 'ok', true],
    [0, 'collapsed', false],
    [2, 'inadmissible', false],
    [2, 'inadmissible', false],
  ]);
  expectClose(rows[0].momentCapacity, 1_491_600, 0.005);
  expect(rows[1]).toMatchObject({
    record: '=pulse.txt',
    momentCapacity: rows[0].momentCapacity,
    storeyDrift: null,
  });
  expect(rows[4].reason).toMatch(/^beta = 2 is outside its range[^;]*$/);

  rmSync(sandbox.path('=pulse.txt'));
  expect((await sandbox.run('export', 'outcomes', '--out', 'rows.csv')).status).toBe(0);
  expect(readTable(sandbox.path('rows.csv'))[0]).toEqual({
    ...rows[0],
    synthetic: 'false',
    record: "'=pulse.txt",
    meetsLimits: 'false',
  });
  expect(JSON.parse((await sandbox.run('status', 'outcomes', '--json')).stdout)).toMatchObject({
    variants: 6,
    pending: 0,
    outcomes: { ok: 6, collapsed: 2, inadmissible: 4 },
  });
});

test('only what is missing is computed', async () => {
  const run = async (fields) =>
    computed(await sandbox.run('run', study('widened', { vary: { rhoM: [0.04, 0.05] }, ...fields })));
  expect(await run({})).toBe(4);
  expect(await run({ limits: { storeyDrift: 0.02 } })).toBe(0);
  expect(await run({ vary: { rhoM: [0.06, 0.05, 0.04] } })).toBe(2);
  expect(await run({ analyses: ['capacity', { nrha: { damping: 0.05 } }] })).toBe(2);
});

test.each(['SIGINT', 'SIGKILL'])('a run stopped by %s resumes', async (signal) => {
  const vary = { beta: { from: 0, to: 0.975, step: 0.025 }, floorMass: [1300 + signal.length] };
  const file = study(signal, { vary, analyses: [{ nrha: { freeVibration: 30 } }] });
  const before = await store.db.result.count();
  const { child, finished } = sandbox.start(['run', file, '--threads', '1']);
  await vi.waitUntil(async () => (await store.db.result.count()) > before, {
    timeout: 120_000,
    interval: 20,
  });
  child.kill(signal);
  expect((await finished).status).toBe(signal === 'SIGINT' ? 130 : null);
  const kept = (await store.db.result.count()) - before;
  expect(kept).toBeLessThan(40);
  expect(computed(await sandbox.run('run', file, '--out', 'resumed.json'))).toBe(40 - kept);
  expect(JSON.parse(sandbox.read('resumed.json')).map(({ status }) => status)).toEqual(
    new Array(40).fill('ok'),
  );
});

test('DATABASE_URL selects a server instead', async () => {
  const env = { DATABASE_URL: store.pool.options.connectionString, SPANDREL_HOME: sandbox.path('unused') };
  const { stdout } = await sandbox.start(['run', study('served', { analyses: ['capacity'] })], env).finished;
  expect(stdout).toContain('1,772,196');
  expect(await store.db.study.count({ where: { name: 'served' } })).toBe(1);
  expect(existsSync(env.SPANDREL_HOME)).toBe(false);
});

test('the file that init writes is valid and runs, and is never overwritten', async () => {
  expect((await sandbox.run('init', 'mine.yaml')).status).toBe(0);
  expect(await sandbox.run('init', 'mine.yaml')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('already exists'),
  });
  expect((await sandbox.run('check', 'mine.yaml')).stdout).toContain('6 variants');
  expect((await sandbox.run('run', 'mine.yaml')).stdout).toMatch(/mine: 6 variants \(6 ok\)[^]*synthetic/);
});

test.each([
  [['run', 'bad.yaml'], /^bad.yaml:2: design.rhom: .*"rhoM"/],
  [['check', 'gone.yaml'], /^gone.yaml: no such file/],
  [['run', 'bad.yaml', '--out', 'rows.doc'], /rows.doc: .*csv/],
  [['run', 'bad.yaml', '--out', 'no/rows.csv'], /no folder/],
  [['run', 'bad.yaml', '--threads', 'two'], /whole number/],
  [['runn'], /Did you mean run/],
])('%j is bad input, and stores nothing', async (args, message) => {
  sandbox.write('bad.yaml', 'analyses: [capacity]\ndesign: { rhom: 1 }');
  const env = { SPANDREL_HOME: sandbox.path('unused') };
  expect(await sandbox.start(args, env).finished).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(env.SPANDREL_HOME)).toBe(false);
});

test.runIf(withShared)("a scaled PEER record gives OpenSees's moment", async () => {
  const hazard = { records: [{ file: sharedFile('records/RSN900_LANDERS_YER270.AT2'), scale: 2.4 }] };
  const [row] = await sandbox.rowsOf(study('landers', { hazard, vary: { rhoM: [0.069], beta: [0.5] } }));
  expect(row).toMatchObject({ record: 'RSN900_LANDERS_YER270.AT2', scaleFactor: 2.4 });
  expectClose(row.overturningMoment, 2_135_100, 0.01);
});
