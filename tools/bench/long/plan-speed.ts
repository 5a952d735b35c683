// Two cores in plan through the whole product, beside OpenSees, and the time of one at ten times the storeys.
// PART is the share of each record that OpenSees runs; its time for the rest is taken in proportion.
import { motionDuration, pairMotions, readRecord, scaledMotion, type Motion } from '@spandrel/motions';
import { analyse, referencePlans, sharedFile, type Sandbox } from '@spandrel/testing';
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import process from 'node:process';
import { setTimeout } from 'node:timers/promises';
import { inSandbox, peakMegabytes, WITH_MEMORY } from '../measure';
import { quickOpenSees } from '../quickOpenSees';
import { nrhaSeconds } from '../workedCase';

const RUNS = 20;
/** s */
const TIME_STEP = 0.01;
const FOLDER = sharedFile('records/p695');
const CASES = [
  { name: 'two-u', x: 'RSN900_LANDERS_YER270.AT2', y: 'RSN900_LANDERS_YER360.AT2', scale: 2.4, target: 50 },
  {
    name: 'three-cell',
    x: 'RSN953_NORTHR_MUL009.AT2',
    y: 'RSN953_NORTHR_MUL279.AT2',
    scale: 1.5,
    target: 100,
  },
];
type Case = (typeof CASES)[number];

const REPORT_TIME = `import { isMainThread } from "node:worker_threads";
  if (isMainThread) process.on("exit", () => console.error("cpu us", process.cpuUsage().user + process.cpuUsage().system));`;

function readPair({ x, y, scale }: Case): Motion {
  const read = (name: string): Motion => readRecord(readFileSync(resolve(FOLDER, name)), {});
  return scaledMotion(pairMotions(read(x), read(y)), scale);
}

/** A `spandrel worker` on one thread, from its start to its end, over copies of a case that differ just enough to be computed. */
async function throughWorker(
  sandbox: Sandbox,
  { name, x, y, scale }: Case,
): Promise<{ seconds: number; megabytes: number }> {
  const design = referencePlans()[name];
  const n0 = Array.from({ length: RUNS }, (_, i) => Number(design.n0) + 1e-8 * i);
  const records = [{ x: resolve(FOLDER, x), y: resolve(FOLDER, y), scale }];
  const study = JSON.stringify({ design, vary: { n0 }, hazard: { records }, analyses: ['nrha'] });
  const queued = await sandbox.run('run', sandbox.write(`${name}.json`, study), '--detach');
  if (queued.status !== 0) throw new Error(queued.stderr);
  const { child, finished } = sandbox.start(['worker', '--threads', '1'], {
    NODE_OPTIONS: `${WITH_MEMORY.NODE_OPTIONS} --import=data:text/javascript,${encodeURIComponent(REPORT_TIME)}`,
  });
  while (JSON.parse((await sandbox.run('status', name, '--json')).stdout).pending > 0)
    await setTimeout(10_000);
  child.kill();
  const { stderr } = await finished;
  const micros = [...stderr.matchAll(/cpu us (\d+)/g)].reduce((sum, [, time]) => sum + Number(time), 0);
  return { seconds: micros / 1e6 / RUNS, megabytes: peakMegabytes(stderr) };
}

async function openSeesSeconds(program: string, design: object, motion: Motion): Promise<number> {
  const all = Math.round(motionDuration(motion) / TIME_STEP);
  const steps = Math.round(Number(process.env.PART ?? 1) * all);
  const start = await quickOpenSees(program, { design, motion, steps: 0 });
  const { seconds, roofDisplacementX } = await quickOpenSees(program, { design, motion, steps });
  const length = Math.round((steps * TIME_STEP) / motion.dt);
  const part = { dt: motion.dt, samples: motion.samples.slice(0, length), y: motion.y?.slice(0, length) };
  const own = analyse('nrha', design, { motion: part }).outputs.roofDisplacementX;
  console.log(
    `  OpenSees: ${seconds.toFixed(1)} s for ${steps} of ${all} steps. Peak roof displacement along x: ${roofDisplacementX.toFixed(4)} m, and ${own.toFixed(4)} m here`,
  );
  return start.seconds + ((seconds - start.seconds) * all) / steps;
}

function linearity(): void {
  // Without P-Δ or a limit on drift, so that both stand to the end.
  const setting = { motion: readPair(CASES[1]), options: { pDelta: 0, collapseDrift: 10 } };
  const [low, high] = [12, 120].map((storeys) =>
    nrhaSeconds({ ...referencePlans().lopsided, storeys }, setting, 2),
  );
  console.log(
    `12 and 120 storeys: ${low.toFixed(3)} s and ${high.toFixed(3)} s, ${(high / low).toFixed(1)} times (target: about 10)`,
  );
}

export default async function planSpeed(): Promise<void> {
  if (!existsSync(FOLDER)) return console.log(`This needs the records of ${FOLDER}.`);
  const { OPENSEES: given } = process.env;
  const program = given && existsSync(given) ? resolve(given) : given;
  if (!program) console.log('OPENSEES is not set, so there is nothing to compare with.');
  for (const each of CASES) {
    const [design, motion] = [referencePlans()[each.name], readPair(each)];
    console.log(`${each.name} (target: at least ${each.target} times OpenSees, in under 200 MB)`);
    const rival = program && (await openSeesSeconds(program, design, motion));
    const beside = (own: number): string =>
      `${own.toFixed(2)} s a run${rival ? `, ${(rival / own).toFixed(0)} times as fast as ${rival.toFixed(0)} s` : ''}`;
    console.log(`  The analysis alone, in a warm thread: ${beside(nrhaSeconds(design, { motion }, 2))}`);
    const { seconds, megabytes } = await inSandbox((sandbox) => throughWorker(sandbox, each));
    console.log(
      `  ${RUNS} runs by a worker, with its start: ${beside(seconds)}, in ${megabytes.toFixed(0)} MB`,
    );
  }
  linearity();
}
