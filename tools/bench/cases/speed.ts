// The worked case through the whole product, on one thread and on two, beside OpenSees or the plain solver.
import { analyse, sharedFile, type Sandbox } from '@spandrel/testing';
import { deepStrictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import process from 'node:process';
import { setTimeout } from 'node:timers/promises';
import { inSandbox, SPECTRUM, timed, workedRecord } from '../measure';
import { nrhaSeconds, WORKED, WORKED_RECORD, workedMotion } from '../workedCase';

const RUNS = 200;
const SCRIPT = sharedFile('reference/opensees/worked-model.tcl');
const REPORT_MEMORY = `import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.error("peak kB", process.resourceUsage().maxRSS));`;
const MEASURED = { NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(REPORT_MEMORY)}` };

/** Of all cores and all processes, Postgres's included. It needs a quiet machine. */
function busySeconds(): number {
  return cpus().reduce((sum, { times: { user, nice, sys, irq } }) => sum + user + nice + sys + irq, 0) / 1000;
}

async function openSeesSeconds(sandbox: Sandbox, program: string): Promise<number> {
  const cwd = sandbox.path('reference/opensees');
  mkdirSync(cwd, { recursive: true });
  cpSync(WORKED_RECORD, sandbox.path('records/TCU065-E.ATH'));
  const run = (): unknown => execFileSync(program, [SCRIPT], { cwd, stdio: 'pipe' });
  const seconds = Math.min((await timed(run)).seconds, (await timed(run)).seconds);

  // OpenSees ends with status 0 even if its script fails, so its answer is checked: columns 1 and 4 are the roof's sways.
  const lines = sandbox.read('reference/opensees/nodes.out').trim().split('\n');
  const sways = lines.map((line) => line.split(' ').map(Number)).map((row) => Math.abs(row[0] + row[3]) / 2);
  const { roofDisplacement } = analyse('nrha', WORKED, { motion: workedMotion() }).outputs;
  console.log(
    `Peak roof displacement: ${roofDisplacement.toFixed(4)} m; in OpenSees's ${lines.length} steps, ${Math.max(...sways).toFixed(4)} m`,
  );
  return seconds;
}

async function rival(): Promise<{ name: string; seconds: number; target: string }> {
  const program = process.env.OPENSEES;
  if (program && existsSync(SCRIPT)) {
    const path = existsSync(program) ? resolve(program) : program;
    const seconds = await inSandbox((sandbox) => openSeesSeconds(sandbox, path));
    return { name: 'OpenSees', seconds, target: ' (target: at least 10, toward 25)' };
  }
  console.log(
    `${program ? `${SCRIPT} is not here` : 'OPENSEES is not set'}, so this compares with the plain scalar solver.`,
  );
  const seconds = nrhaSeconds(WORKED, { motion: workedMotion(), options: { solver: 'plain' } }, 1);
  return { name: 'the plain solver', seconds, target: '' };
}

interface Measured {
  seconds: number;
  busy: number;
  megabytes: number;
  rows: unknown;
}

function peakMegabytes(stderr: string): number {
  return Math.max(...[...stderr.matchAll(/peak kB (\d+)/g)].map(([, size]) => Number(size) / 1024));
}

/** The variants differ from the worked case just enough to be computed one by one. */
function studyFile(sandbox: Sandbox, record: object, count: number): string {
  const rhoM = Array.from({ length: count }, (_, i) => WORKED.rhoM + 1e-7 * (count + i));
  const file = {
    design: WORKED,
    vary: { rhoM },
    hazard: { spectrum: SPECTRUM, records: [record] },
    analyses: ['nrha'],
  };
  return sandbox.write(`${count}.json`, JSON.stringify(file));
}

/** From command to export. */
async function study(sandbox: Sandbox, record: object, count: number, threads: number): Promise<Measured> {
  const args = ['run', studyFile(sandbox, record, count), '--threads', `${threads}`];
  const before = busySeconds();
  const { value, seconds } = await timed(
    () => sandbox.start([...args, '--out', 'rows.json'], MEASURED).finished,
  );
  const busy = busySeconds() - before;
  if (value.status !== 0) throw new Error(value.stderr);
  return {
    seconds,
    busy,
    megabytes: peakMegabytes(value.stderr),
    rows: JSON.parse(sandbox.read('rows.json')),
  };
}

/** The peak memory (MB) of a `spandrel worker` on one thread, over a study that was queued for it. */
async function workerMegabytes(sandbox: Sandbox, record: object): Promise<number> {
  await sandbox.run('run', studyFile(sandbox, record, RUNS), '--detach');
  const { child, finished } = sandbox.start(['worker', '--threads', '1'], MEASURED);
  while (JSON.parse((await sandbox.run('status', `${RUNS}`, '--json')).stdout).pending > 0)
    await setTimeout(3000);
  child.kill();
  return peakMegabytes((await finished).stderr);
}

export default async function speed(): Promise<void> {
  const record = workedRecord();
  const { name, seconds, target } = await rival();
  const beside = (own: number): string =>
    `${own.toFixed(3)} s a run, ${(seconds / own).toFixed(1)} times as fast as ${name}`;
  console.log(`One run in ${name}: ${seconds.toFixed(2)} s`);
  console.log(
    `The analysis alone, in a warm thread: ${beside(nrhaSeconds(WORKED, { motion: workedMotion() }, 8))}`,
  );

  const results: (Measured & { fixed: number })[] = [];
  for (const threads of [1, 2]) {
    await inSandbox(async (sandbox) => {
      // The first command makes the database, and the second shows what any command costs.
      await study(sandbox, record, 1, threads);
      const { seconds: fixed } = await study(sandbox, record, 2, threads);
      const result = await study(sandbox, record, RUNS, threads);
      results.push({ ...result, fixed });
      console.log(
        `${RUNS} runs on ${threads} thread(s), from command to export: ${result.seconds.toFixed(1)} s`,
      );
      console.log(`  per core, counting every process: ${beside(result.busy / RUNS)}${target}`);
      console.log(`  the process's peak memory: ${result.megabytes.toFixed(0)} MB`);
    });
  }
  const [one, two] = results;
  const steady = (one.seconds - one.fixed) / (two.seconds - two.fixed);
  console.log(
    `Two threads over one: ${(one.seconds / two.seconds).toFixed(2)}; without the command's start and end, ${steady.toFixed(2)} (target: 1.8)`,
  );
  deepStrictEqual(two.rows, one.rows);
  console.log('Both exports have the same bits.');
  const megabytes = await inSandbox((sandbox) => workerMegabytes(sandbox, record));
  console.log(`A worker's peak memory on one thread: ${megabytes.toFixed(0)} MB (target: under 200)`);
}
