import { exportFormatOf, exportStudy, findStudy, progressOf } from '@spandrel/store';
import type { Command } from 'commander';
import { checkOutputFile, writeOutputFile } from '../io/outputFile';
import { withStore } from '../io/withStore';

async function exportResults(name: string, { out }: { out: string }): Promise<void> {
  const format = exportFormatOf(out);
  checkOutputFile(out);
  await withStore(async ({ db }) => {
    const study = await findStudy(db, name);
    const { pending } = await progressOf(db, study.id);
    await writeOutputFile(out, (sink) => exportStudy(db, study, { format, sink }));
    if (pending > 0)
      console.error(`${pending} analyses are not finished; their rows have the status "pending".`);
  });
}

export function define(command: Command): void {
  command
    .argument('<name>', 'the study')
    .requiredOption('--out <file>', 'a .csv or .json file')
    .action(exportResults);
}
