import { builtIns } from '@spandrel/analyses';
import {
  cancelStudy,
  deleteStudy,
  openQueue,
  retryStudy,
  runStudy,
  startWorker,
  submitStudy,
} from '@spandrel/runner';
import { findStudy, LEASE_SECONDS, listWorkers, openStore, readResults, readStatus } from '@spandrel/store';
import { Sandbox } from '@spandrel/testing';
import { setTimeout } from 'node:timers/promises';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { Misbehaving } from './Misbehaving';
import { estimates, histories, loadTestStudy } from './studies';
import { until } from './until';

const sandbox = new Sandbox();
const tasks = new Misbehaving(sandbox);
const options = { threads: 1, threadFile: tasks.threadFile };
let store, db, queue;
beforeAll(async () => {
  store = await openStore({ home: sandbox.home });
  db = store.db;
  queue = await openQueue(store, builtIns);
});
afterEach(async () => {
  await tasks.killAll();
  await store.pool.query(
    'DELETE FROM "Study"; DELETE FROM "Result"; DELETE FROM "Worker"; DELETE FROM pgboss.job',
  );
});
afterAll(async () => {
  await queue.close();
  await store.close();
  sandbox.remove();
});

// No two tests share a task, so that none finds another's orders.
let serial = 0;
const fresh = (count) => Array.from({ length: count }, () => ++serial / 1e4);
async function submit(name, file) {
  const study = await loadTestStudy(name, file);
  await submitStudy(queue, study);
  return study;
}
function work(more = {}) {
  const worker = startWorker(queue, { ...options, ...more });
  onTestFinished(worker.stop);
  return worker;
}
const status = async (name) => readStatus(db, (await findStudy(db, name)).id);
const done = (name) => until(`${name} is done`, async () => (await status(name)).state === 'done');
const jobs = async () =>
  (await store.pool.query('SELECT state, retry_count, group_id, data FROM pgboss.job')).rows;
async function outcomes(name) {
  const all = [];
  for await (const { runs } of readResults(db, await findStudy(db, name)))
    all.push(runs[0].status === 'error' ? runs[0].reason : runs[0].status);
  return all;
}

test('a task that crashes or hangs ends as an error with its cause, its batch goes on, and a retry mends it', async () => {
  const study = await submit('mixed', estimates(fresh(6)));
  for (const [i, act] of ['throw', 'exit', 'hang', 'throwOnce'].entries())
    await tasks.tell(db, 'mixed', i + 1, act);
  await runStudy(queue, study, { ...options, hangSeconds: 4 });
  expect(await outcomes('mixed')).toEqual([
    'ok',
    expect.stringContaining('out of luck'),
    expect.stringContaining('code: 7'),
    expect.stringContaining('hung'),
    'ok',
    'ok',
  ]);

  for (const variant of [1, 2, 3]) await tasks.tell(db, 'mixed', variant, 'behave');
  expect(await retryStudy(queue, 'mixed')).toMatchObject({ tasks: 6, reused: 3 });
  work();
  await done('mixed');
  expect(await outcomes('mixed')).toEqual(new Array(6).fill('ok'));
});

test('a task that kills its process does so once, and then ends as an error', async () => {
  const file = estimates(fresh(3));
  await submit('fatal', file);
  await tasks.tell(db, 'fatal', 1, 'kill');
  const run = ['run', sandbox.write('fatal.json', JSON.stringify(file)), '--threads', '1'];
  expect((await tasks.start(run).finished).status).not.toBe(0);
  expect(await jobs()).toMatchObject([{ state: 'active' }]);
  expect((await tasks.start(run).finished).status).toBe(1);
  expect(await outcomes('fatal')).toEqual(['ok', expect.stringContaining('its process ended'), 'ok']);
});

test('a task under which many workers died ends as an error without being run again', async () => {
  await submit('deadly', estimates(fresh(2)));
  const starts = await tasks.tell(db, 'deadly', 0, 'behave');
  await store.pool.query('UPDATE pgboss.job SET retry_count = 8');
  work();
  await done('deadly');
  expect([starts(), ...(await outcomes('deadly'))]).toEqual([0, '8 workers died while computing it', 'ok']);
});

test('a worker that cannot compute anything stops, and blames no task', async () => {
  await submit('sound', estimates(fresh(2)));
  const threadFile = sandbox.path(sandbox.write('broken.mjs', 'throw new Error("a file is missing")'));
  await expect(work({ threadFile }).running).rejects.toThrow(/cannot compute.*a file is missing/);
  expect(await outcomes('sound')).toEqual(['pending', 'pending']);
  expect(await jobs()).toMatchObject([{ state: 'created' }]);
});

test('a slow task stays with its worker past the lease, and SIGTERM hands it back', async () => {
  await submit('slow', estimates(fresh(1)));
  const starts = await tasks.tell(db, 'slow', 0, 'wait');
  const first = tasks.start(['worker', '--threads', '1']);
  await until('it has started', starts);
  work();
  await setTimeout(1000 * (LEASE_SECONDS + 8));
  expect([starts(), await jobs()]).toMatchObject([1, [{ state: 'active', retry_count: 0 }]]);
  expect(await status('slow')).toMatchObject({ state: 'running' });
  expect(await listWorkers(db)).toMatchObject([{ pid: first.child.pid, threads: 1 }, { studyIds: [] }]);

  first.child.kill('SIGTERM');
  expect((await first.finished).status).toBe(0);
  await until('the other has it', () => starts() === 2);
  expect(await jobs()).toMatchObject([{ retry_count: 0, data: { deaths: 0 } }]);
  await tasks.tell(db, 'slow', 0, 'behave');
  await done('slow');
  await until('the rate is reported', async () => (await listWorkers(db))[0].rate > 0);
  expect(await listWorkers(db)).toMatchObject([{ done: 1 }]);
});

test('a worker leaves alone a version that it lacks, and a run leaves alone other studies', async () => {
  const version = vi.spyOn(builtIns.named('capacity'), 'version', 'get').mockReturnValue(99);
  await (await openQueue(store, builtIns)).close();
  await submit('newer', estimates(fresh(1)));
  version.mockRestore();
  await submit('waiting', estimates(fresh(1)));
  await runStudy(queue, await loadTestStudy('mine', estimates(fresh(1))), options);
  expect(await status('waiting')).toMatchObject({ state: 'queued', pending: 1 });
  work();
  await done('waiting');
  await until('its job is gone', async () => (await jobs()).length === 1);
  expect(await status('newer')).toMatchObject({ state: 'queued', pending: 1 });
  await expect(retryStudy(queue, 'newer')).rejects.toThrow('version 99 of capacity');
  expect((await sandbox.run('status')).stdout).toContain(
    'No worker has version 99 of capacity, which newer needs',
  );
});

test('a small study is served before the bulk of a huge one', async () => {
  await submit('huge', histories(100));
  await submit('small', estimates(fresh(3)));
  // The huge study's first few jobs take no time, and the rest for ever.
  await store.pool.query(`UPDATE pgboss.job SET data = jsonb_set(data, '{tasks}', '[]')
    WHERE id IN (SELECT id FROM pgboss.job WHERE name LIKE 'nrha%' ORDER BY priority DESC LIMIT 3)`);
  for (let variant = 0; variant < 100; variant++) await tasks.tell(db, 'huge', variant, 'wait');
  work();
  await done('small');
  expect(await status('huge')).toMatchObject({ pending: 100 });
});

test.each([
  ['cancelled with 1 to go', () => cancelStudy(queue, 'doomed')],
  ['deleted', () => deleteStudy(queue, 'doomed')],
  ['replaced', () => submit('doomed', estimates(fresh(1)))],
])('a run ends when its study is %s', async (how, interfere) => {
  const study = await submit('doomed', estimates(fresh(1)));
  const starts = await tasks.tell(db, 'doomed', 0, 'wait');
  const ending = expect(runStudy(queue, study, options)).rejects.toThrow(`"doomed" was ${how}`);
  await until('it has started', starts);
  await interfere();
  await ending;
  if (how !== 'replaced') expect(await jobs()).toEqual([]);
});

test('cancelling frees a busy worker, and a retry resumes', async () => {
  await submit('paused', estimates(fresh(1)));
  const starts = await tasks.tell(db, 'paused', 0, 'hang');
  work();
  await until('it has started', starts);
  expect((await sandbox.run('cancel', 'paused')).stdout).toContain('cancelled with 1');
  await submit('next', estimates(fresh(1)));
  await done('next');
  expect(await status('paused')).toMatchObject({ state: 'cancelled', pending: 1 });
  await tasks.tell(db, 'paused', 0, 'behave');
  expect((await sandbox.run('retry', 'paused')).stdout).toContain('queued 1');
  await done('paused');
});

test('deleting a study keeps the results that another uses, and no others, even if they come late', async () => {
  const [own, shared, late] = fresh(3);
  await runStudy(queue, await loadTestStudy('keeper', estimates([shared])), options);
  await runStudy(queue, await loadTestStudy('goner', estimates([own, shared])), options);
  await submit('goner', estimates([own, shared, late]));
  const starts = await tasks.tell(db, 'goner', 2, 'wait');
  const { hash } = await db.task.findFirstOrThrow({ where: { variant: 2 } });
  let idle = false;
  work({ onIdle: () => (idle = true) });
  await until('it has started', starts);
  await deleteStudy(queue, 'goner');
  sandbox.write(hash, 'behave');
  await until('the worker is idle', () => idle);
  expect(await db.result.count()).toBe(1);
  expect(await outcomes('keeper')).toEqual(['ok']);
  expect(await sandbox.run('delete', 'goner')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('keeper'),
  });
});

test('a deletion waits for a submission that counts on its results', async () => {
  const [beta] = fresh(1);
  await runStudy(queue, await loadTestStudy('goner', estimates([beta])), options);
  const heir = await loadTestStudy('heir', estimates([beta, ...fresh(1001)]));
  let deleting;
  await submitStudy(queue, heir, undefined, () => (deleting ??= deleteStudy(queue, 'goner')));
  await deleting;
  expect(await db.study.count()).toBe(1);
  expect(await status('heir')).toMatchObject({ done: 1, pending: 1001 });
});

test('a submission that is cut short changes nothing, and its early jobs are dropped', async () => {
  await runStudy(queue, await loadTestStudy('kept', estimates(fresh(1))), options);
  const before = await findStudy(db, 'kept');
  const large = await loadTestStudy('kept', estimates(fresh(1001)));
  for (const name of ['kept', 'never']) {
    const stop = new AbortController();
    await expect(submitStudy(queue, { ...large, name }, stop.signal, () => stop.abort())).rejects.toThrow(
      'abort',
    );
  }
  expect(await jobs()).not.toEqual([]);
  work();
  await until('the queue is empty', async () => (await jobs()).length === 0);
  expect([await findStudy(db, 'kept'), await db.study.count(), await db.result.count()]).toEqual([
    before,
    1,
    1,
  ]);
});

test('a study that shared an error gets its result even if the one retried is then deleted', async () => {
  const file = estimates(fresh(1));
  const study = await submit('first', file);
  const starts = await tasks.tell(db, 'first', 0, 'throw');
  await runStudy(queue, study, options);
  expect(starts()).toBe(3);
  await submit('second', file);
  await tasks.tell(db, 'first', 0, 'behave');
  await retryStudy(queue, 'first');
  await deleteStudy(queue, 'first');
  work();
  await done('second');
  expect(await outcomes('second')).toEqual(['ok']);
});

test('a program older than the schema refuses to start, and a running one stops', async () => {
  const { running } = work();
  await store.pool.query(`INSERT INTO _migrations VALUES ('9999_future')`);
  onTestFinished(() => store.pool.query(`DELETE FROM _migrations WHERE name = '9999_future'`));
  await expect(running).rejects.toThrow('newer Spandrel');
  const file = sandbox.write('late.json', JSON.stringify(estimates(fresh(1))));
  expect(await sandbox.run('run', file)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^The database was upgraded.*\n$/),
  });
  expect(await db.study.count()).toBe(0);
});
