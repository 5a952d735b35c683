// What one Postgres can serve: 32 worker processes on jobs that only wait, with results of an NRHA's size. Linux only.
import { openQueue, submitStudy } from '@spandrel/runner';
import { listWorkers, openStore } from '@spandrel/store';
import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { Installation } from '../../faults/Installation';
import { serverPid } from '../../faults/killServer';
import { histories, studyOf } from '../../faults/studies';
import { until } from '../../faults/until';
import { inSandbox, timed } from '../measure';

const WORKERS = 32;
/** The least work that a job holds, in seconds of one core. */
const JOB_SECONDS = 0.3;

/** The CPU seconds of a process and of its children, living or not. */
function cpuSeconds(pid: number | string): number {
  try {
    const ticks = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ').slice(11, 15);
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
    return [...ticks.map((count) => Number(count) / 100), ...children.map(cpuSeconds)].reduce(
      (a, b) => a + b,
    );
  } catch {
    return 0;
  }
}

export default function workers(): Promise<void> {
  return inSandbox(async (sandbox) => {
    const installation = new Installation(
      sandbox,
      `await wait(Number(fs.readFileSync(path('milliseconds'), 'utf8')));
       const [result] = batch.tasks.length ? [samples.shared ??= JSON.parse(fs.readFileSync(path('result'), 'utf8'))] : [];
       return batch.tasks.map(({ hash }) => ({ ...result, hash, curves: new Uint8Array(Buffer.from(result.curves, 'base64')) }));`,
    );
    const store = await openStore({ home: sandbox.home });
    const queue = await openQueue(store);
    try {
      await sandbox.rowsOf(sandbox.write('one.json', JSON.stringify(histories(1, { analyses: ['nrha'] }))));
      const { curves, ...result } = await store.db.result.findFirstOrThrow({ omit: { createdAt: true } });
      sandbox.write('result', JSON.stringify({ ...result, curves: Buffer.from(curves).toString('base64') }));
      sandbox.write('milliseconds', String(1000 * JOB_SECONDS));
      const env = { DATABASE_URL: String(store.pool.options.connectionString) };
      for (let i = 0; i < WORKERS; i++) installation.start(['worker', '--threads', '1'], env);
      await until('all have started', async () => (await listWorkers(store.db)).length === WORKERS, 600);
      await submitStudy(queue, await studyOf('waiting', histories(40_000)));
      console.log(`${WORKERS} workers; each job has one result of ${(curves.length / 1024).toFixed(0)} kB`);

      for (const wait of [JOB_SECONDS, 0.01]) {
        sandbox.write('milliseconds', String(1000 * wait));
        await setTimeout(5000);
        const [before, cpuBefore] = [await store.db.result.count(), cpuSeconds(serverPid(sandbox.home))];
        const { value: after, seconds } = await timed(() =>
          setTimeout(15_000).then(() => store.db.result.count()),
        );
        const rate = (after - before) / seconds;
        const cpu = (cpuSeconds(serverPid(sandbox.home)) - cpuBefore) / (after - before);
        console.log(
          `Jobs of ${wait} s: ${rate.toFixed(0)} a second of the ${(WORKERS / wait).toFixed(0)} asked for, enough for ${(rate * JOB_SECONDS).toFixed(0)} cores on jobs of ${JOB_SECONDS} s. ` +
            `Postgres spends ${(1000 * cpu).toFixed(1)} ms of CPU on each, so one core of its own feeds ${(JOB_SECONDS / cpu).toFixed(0)}.`,
        );
      }
      const { rows } = await store.pool.query(
        `SELECT count(*) FROM pg_stat_activity WHERE application_name = 'spandrel'`,
      );
      console.log(`Connections in use: ${rows[0].count}`);
    } finally {
      await installation.killAll();
      await queue.close();
      await store.close();
    }
  });
}
