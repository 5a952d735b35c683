// Real response histories through several rounds of faults. SEED picks their order and timing.
import { deepStrictEqual, ok } from 'node:assert';
import process from 'node:process';
import { runWithFaults } from '../../../tests/faults/runWithFaults';
import { histories } from '../../../tests/faults/studies';

export default async function faults(): Promise<void> {
  const seed = Number(process.env.SEED ?? Date.now() % 100_000);
  console.log(`SEED=${seed}`);
  // Few tasks to a job: the stand-in slows each, and a task that is taken over waits for a free thread.
  const study = histories(300, { analyses: [{ nrha: { timeStep: 0.004 } }] });
  const found = await runWithFaults({ seed, study, rounds: 4, results: 'compute(batch)', log: console.log });
  ok(found.disturbed === found.undisturbed, 'The exports differ.');
  deepStrictEqual([found.results, found.exits], [found.tasks, [0, 0, 0]]);
  console.log(`The two exports are the same: ${found.results} results for ${found.tasks} tasks.`);
  console.log(
    `A silent worker's task ran elsewhere after ${found.takeoverSeconds.map((each) => each.toFixed(0)).join(', ')} s (target: 30 s)`,
  );
}
