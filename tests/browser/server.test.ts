import { analyse, Sandbox } from '@spandrel/testing';
import { execFile } from 'node:child_process';
import { request } from 'node:http';
import { getPriority } from 'node:os';
import process from 'node:process';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { Dashboard } from './Dashboard';

const sandbox = new Sandbox();
let dashboard;

beforeAll(async () => {
  dashboard = await Dashboard.start(sandbox, ['--threads', '1']);
});
afterAll(async () => {
  await dashboard?.stop();
  sandbox.remove();
});

/** Unlike fetch, it can send any header. */
function ask(url, headers = {}, method = 'GET', body = undefined) {
  return new Promise((resolve, reject) => {
    request(url, { method, headers, agent: false, setHost: !('host' in headers) }, async (response) => {
      const text = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, headers: response.headers, text });
    })
      .on('error', reject)
      .end(body);
  });
}

const NAMES = '/api/trpc/studies.names';
const design = { preset: 'CW12-30' };
const RECORD = Array.from({ length: 200 }, (_, i) => (0.1 * Math.sin(i / 5)).toFixed(5)).join('\n');
const shaken = (file) =>
  JSON.stringify({ design, hazard: { records: [{ file, dt: 0.02, unit: 'g' }] }, analyses: ['nrha'] });

const cells = ({ values, choices }) =>
  [...new Float64Array(Uint8Array.from(Buffer.from(values, 'base64')).buffer)].map(
    (value) => choices?.[value] ?? value,
  );

describe('access', () => {
  test('it listens on loopback, where it asks for no token', async () => {
    expect(dashboard.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect((await ask(dashboard.at(NAMES))).status).toBe(200);
    expect(
      (await ask(dashboard.at(NAMES), { host: 'localhost:9000', origin: 'http://localhost:9000' })).status,
    ).toBe(200);
  });

  test.each([
    { host: 'other.example' },
    { host: '127.0.0.1.other.example' },
    { host: 'other.example', origin: 'http://other.example' },
    { origin: 'http://other.example' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
    { 'sec-fetch-site': 'cross-site' },
  ])('it refuses %o', async (headers) => {
    expect((await ask(dashboard.at(NAMES), headers)).status).toBe(403);
    expect((await ask(dashboard.at('/api/uploads'), headers, 'POST', 'x')).status).toBe(403);
  });

  test('a token is asked of every request, and Ctrl-C ends the server cleanly', async () => {
    const guarded = await Dashboard.start(sandbox, ['--threads', '0'], { SPANDREL_TOKEN: 'open; sesame' });
    try {
      for (const path of ['/', NAMES, '/api/export?study=a&format=csv', '/?token=wrong'])
        expect((await ask(guarded.at(path), { authorization: 'Bearer wrong' })).status).toBe(401);
      expect((await ask(guarded.at(NAMES), { authorization: 'Bearer open; sesame' })).status).toBe(200);
      for (const path of ['/', '/explore', '/icon.svg', NAMES])
        expect((await ask(guarded.at(path), { authorization: 'Bearer open; sesame', host: '' })).status).toBe(
          400,
        );
      const [cookie] = (await ask(guarded.url)).headers['set-cookie'];
      expect(cookie).toContain('HttpOnly');
      const headers = { cookie: cookie.split(';')[0] };
      expect((await ask(guarded.at(NAMES), headers)).status).toBe(200);
      expect((await ask(guarded.at(NAMES), { ...headers, origin: 'http://other.example' })).status).toBe(403);
    } finally {
      expect((await guarded.stop()).status).toBe(0);
    }
  });

  test('a port in use is a clear failure', async () => {
    const { status, stderr } = await sandbox.run('serve', '--port', new URL(dashboard.url).port);
    expect([status, stderr]).toEqual([1, expect.stringContaining('the port is in use')]);
  });
});

test('another worker takes the place of one that is killed', async () => {
  const own = new Sandbox();
  const server = await Dashboard.start(own, ['--threads', '1']);
  onTestFinished(() => server.stop().then(() => own.remove()));
  const pids = async () => (await server.api.studies.overview.query()).workers.map(({ pid }) => pid);
  await expect.poll(pids, { timeout: 60_000 }).toHaveLength(1);
  process.kill((await pids())[0], 'SIGKILL');
  await server.run({ name: 'after', design: { preset: 'CW12-30' }, analyses: ['capacity'] });
  expect((await server.api.results.rows.query({ study: 'after' })).rows[0].status).toBe('ok');
  expect((await server.stop()).stderr).toContain('ended with SIGKILL. Starting another.');
});

test('its worker gives way to other programs, and ends with it however it ends', async () => {
  const workers = async () => (await dashboard.api.studies.overview.query()).workers;
  await expect.poll(workers, { timeout: 60_000 }).toHaveLength(1);
  const [own] = await workers();
  expect([own.threads, getPriority(own.pid)]).toEqual([1, 10]);
  for (const signal of ['SIGINT', 'SIGKILL']) {
    const other = await Dashboard.start(sandbox, ['--threads', '1']);
    await expect.poll(workers, { timeout: 60_000 }).toHaveLength(2);
    // The worker shares the server's standard error, so this waits for both.
    await other.stop(signal);
    expect((await workers()).map(({ pid }) => pid)).toEqual([own.pid]);
  }
});

describe('files', () => {
  test('a study cannot name a file on the server, but can name an upload', async () => {
    sandbox.write('here.txt', RECORD);
    for (const file of ['here.txt', sandbox.path('here.txt'), '*.txt']) {
      await expect(dashboard.api.studies.submit.mutate({ source: shaken(file) })).rejects.toThrow(
        /no (such )?file/,
      );
      expect((await dashboard.api.drafts.workload.query({ source: shaken(file) })).fault).toMatch(
        /no (such )?file/,
      );
    }
    const { tasks, spectra } = await dashboard.api.drafts.workload.query({
      source: shaken('here.txt'),
      files: await dashboard.upload({ 'here.txt': RECORD }),
    });
    expect(tasks).toBe(1);
    // A stiff oscillator moves with the ground.
    expect(spectra.records[0].y[0]).toBeCloseTo(0.1, 2);
  });

  test.each([
    ['/api/uploads', 32],
    ['/api/trpc/studies.submit', 1],
  ])('%s takes at most %d MB', async (path, most) => {
    const headers = { 'content-type': 'application/json', 'content-length': most * 2 ** 20 + 1 };
    const { status, text } = await ask(dashboard.at(path), headers, 'POST', '{}');
    expect([status, text]).toEqual([413, expect.stringContaining(`limit of ${most} MB`)]);
  });
});

describe('studies', () => {
  test('the documented script submits a study and reads its results', async () => {
    const { stdout } = await promisify(execFile)(process.execPath, [
      '--import',
      'tsx',
      'examples/api.ts',
      dashboard.url,
    ]);
    expect(stdout).toContain(
      String(analyse('capacity', { ...design, beta: 0.5 }).outputs.momentCapacity).slice(0, 9),
    );
  });

  test('columns, rows and a design agree, and show a failure with its reason', async () => {
    const study = 'mixed';
    await dashboard.run({
      name: study,
      design,
      vary: { preset: ['CW10-25', 'CW14-35'], beta: [0, 1, 3] },
      analyses: ['capacity'],
      limits: { momentCapacity: { min: 1.2e6 } },
    });
    const { rows } = await dashboard.api.results.rows.query({ study });
    const { quantities, verdict, reason } = await dashboard.api.results.columns.query({ study });
    for (const name of ['preset', 'beta', 'momentCapacity'])
      expect(cells(quantities[name])).toEqual(rows.map((row) => row[name] ?? NaN));
    expect(cells(verdict)).toEqual(['exceeds', 'exceeds', 'inadmissible', 'meets', 'meets', 'inadmissible']);
    expect(cells(reason).slice(1, 4)).toEqual(['Overturning moment capacity', rows[2].reason, '']);

    const sheet = await dashboard.api.results.design.query({ study, position: 4 });
    expect(sheet.findings.find(({ name }) => name === 'momentCapacity').mean).toBe(rows[4].momentCapacity);
    expect(sheet.inputs[0].fields).toContainEqual(expect.objectContaining({ name: 'storeys', value: 35 }));
    // No chosen analysis reads the aims of a displacement-based design.
    expect(sheet.inputs[0].fields.map(({ name }) => name)).not.toContain('performance.drift');
    await expect(dashboard.api.results.design.query({ study, position: 6 })).rejects.toThrow(
      'no such variant',
    );
  });

  const sine = (size, points) =>
    Array.from({ length: points }, (_, i) => (size * Math.sin(i / 9)).toFixed(5)).join('\n');
  const shaking = {
    design: { preset: 'CW10-25' },
    variants: [{ n0: 0.12, scale: 1 }, { scale: 1.5 }, { scale: 40 }, { scale: 1, beta: 3 }],
    hazard: { records: ['a', 'b', 'c'].map((file) => ({ file, dt: 0.05, unit: 'g' })) },
    analyses: ['nrha', 'capacity'],
  };
  test.each([
    ['limits on means', { limits: { storeyDrift: 0.015 } }],
    ['a limit on the largest', { limits: { storeyDrift: { max: 0.015, over: 'max' } } }],
    ['a derived output', { outputs: { percent: '100 * storeyDrift' }, limits: { percent: 1.5 } }],
  ])('under records, with %s, the columns hold what each design shows', async (study, extra) => {
    await dashboard.run(
      { name: study, ...shaking, ...extra },
      { a: sine(0.01, 40), b: sine(0.1, 50), c: sine(0.2, 60) },
    );
    const { quantities, verdict, reason } = await dashboard.api.results.columns.query({ study });
    const sheets = await Promise.all(
      [0, 1, 2, 3].map((position) => dashboard.api.results.design.query({ study, position })),
    );
    expect(cells(verdict)).toEqual(sheets.map((sheet) => sheet.verdict));
    expect(cells(verdict)).toEqual([
      study.includes('largest') ? 'exceeds' : 'meets',
      'exceeds',
      'collapsed',
      'inadmissible',
    ]);
    expect(cells(reason)).toEqual(sheets.map((sheet) => sheet.reason));
    sheets[0].findings.forEach(({ name }, i) =>
      expect(cells(quantities[name])).toEqual(sheets.map(({ findings }) => findings[i].mean ?? NaN)),
    );
    // A table's empty cell has the design's value.
    expect(cells(quantities.beta)).toEqual([0, 0, 0, 3]);
  });

  test('a study is replaced only when that is asked for, and then shows its new results', async () => {
    const source = (beta) =>
      JSON.stringify({ name: 'twice', design, vary: { beta }, analyses: ['capacity'] });
    const count = async () =>
      Buffer.from((await dashboard.api.results.columns.query({ study: 'twice' })).verdict.values, 'base64')
        .length / 8;
    await dashboard.run(JSON.parse(source([0])));
    expect(await count()).toBe(1);
    await expect(dashboard.api.studies.submit.mutate({ source: source([0, 1]) })).rejects.toThrow(
      'already a study',
    );
    await dashboard.api.studies.submit.mutate({ source: source([0, 1]), replace: true });
    expect(await count()).toBe(2);
  });

  test('bad input is a bad request that names its line', async () => {
    const fault = await dashboard.api.studies.submit
      .mutate({ source: 'analyses: [capacity]\ndesign: { storys: 3 }' })
      .catch((error) => error);
    expect([fault.data.httpStatus, fault.message]).toEqual([400, expect.stringMatching(/:2: .*storeys/)]);
    expect((await ask(dashboard.at('/api/export?study=none&format=csv'))).status).toBe(400);
  });
});
