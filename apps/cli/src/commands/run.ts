import { exportStudy, parseExportFormat } from '@spandrel/exports';
import { checkOutputFile, readStudyFile, writeOutputFile } from '@spandrel/files';
import { runStudy, submitStudy } from '@spandrel/runner';
import { findStudy, inSnapshot } from '@spandrel/store';
import { Option, type Command } from 'commander';
import process from 'node:process';
import { threadsOption } from '../io/options';
import { commandRegistry } from '../io/registry';
import { INTERRUPTED, withInterruptibleQueue } from '../io/withInterruptibleQueue';
import { progressLine } from '../print/progressLine';
import { queuedNotice } from '../print/status';
import { summariseStudy } from '../print/summary';

async function run(
  file: string,
  { out, threads, detach }: { out?: string; threads?: number; detach?: boolean },
  command: Command,
): Promise<void> {
  const format = out === undefined ? undefined : parseExportFormat(out);
  if (out) checkOutputFile(out);
  const registry = await commandRegistry(command);
  const study = await readStudyFile(file, { registry });
  await withInterruptibleQueue(
    async (queue, signal) => {
      const { db } = queue.store;
      if (detach) return queuedNotice(db, study.name, await submitStudy(queue, study, signal));
      const line = progressLine();
      const { digest, done, reused, pending, outcomes } = await runStudy(queue, study, {
        threads,
        signal,
        onProgress: line.update,
        onTrouble: line.say,
      }).finally(line.clear);
      console.error(`Computed ${done - reused} analyses; ${reused} were already stored.`);
      if (pending > 0) {
        console.error(`Stopped with ${pending} to go. Run the same command to resume.`);
        process.exitCode = INTERRUPTED;
        return;
      }
      await inSnapshot(db, async (snapshot) => {
        // With this run's digest, another study that has taken the name since is never read in its place.
        const stored = { ...(await findStudy(snapshot, study.name)), digest };
        console.log(await summariseStudy(snapshot, stored));
        if (out && format)
          await writeOutputFile(out, (sink) => exportStudy(snapshot, stored, { format, sink }));
      });
      if (outcomes.error === 0) return;
      console.error(`${outcomes.error} ended in error. \`spandrel retry\` queues them again.`);
      process.exitCode = 1;
    },
    { registry, warm: detach ? undefined : { threads } },
  );
}

export function define(command: Command): void {
  command
    .argument('<study>', 'a YAML or JSON study file')
    .option('--out <file>', 'also export the results, in the format of the extension')
    .addOption(threadsOption())
    .addOption(new Option('--detach', 'only queue it, for workers to compute').conflicts(['out', 'threads']))
    .action(run);
}
