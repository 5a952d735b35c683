import { runStudy, submitStudy } from '@spandrel/runner';
import { exportFormatOf, exportStudy, findStudy } from '@spandrel/store';
import { Option, type Command } from 'commander';
import process from 'node:process';
import { checkOutputFile, writeOutputFile } from '../io/outputFile';
import { readStudyFile } from '../io/readStudyFile';
import { wholeNumber } from '../io/wholeNumber';
import { INTERRUPTED, withQueue } from '../io/withQueue';
import { progressLine } from '../print/progressLine';
import { summaryOf } from '../print/summary';

async function run(
  file: string,
  { out, threads, detach }: { out?: string; threads?: number; detach?: boolean },
): Promise<void> {
  const format = out === undefined ? undefined : exportFormatOf(out);
  if (out) checkOutputFile(out);
  const study = await readStudyFile(file);
  await withQueue(async (queue, signal) => {
    if (detach) {
      const { tasks, reused } = await submitStudy(queue, study, signal);
      console.log(`${study.name}: queued ${tasks - reused} analyses; ${reused} were already stored.`);
      return;
    }
    const line = progressLine();
    const { done, reused, pending, outcomes } = await runStudy(queue, study, {
      threads,
      signal,
      onProgress: line.update,
    }).finally(line.clear);
    console.error(`Computed ${done - reused} analyses; ${reused} were already stored.`);
    if (pending > 0) {
      console.error(`Stopped with ${pending} to go. Run the same command to resume.`);
      process.exitCode = INTERRUPTED;
      return;
    }
    const { db } = queue.store;
    const stored = await findStudy(db, study.name);
    console.log(await summaryOf(db, stored));
    if (out && format) await writeOutputFile(out, (sink) => exportStudy(db, stored, { format, sink }));
    if (outcomes.error > 0) process.exitCode = 1;
  });
}

export function define(command: Command): void {
  command
    .argument('<study>', 'a YAML or JSON study file')
    .option('--out <file>', 'also export the results, in the format of the extension')
    .option('--threads <count>', 'threads to compute on (default: one a core)', wholeNumber(1, 1024))
    .addOption(new Option('--detach', 'only queue it, for workers to compute').conflicts(['out', 'threads']))
    .action(run);
}
