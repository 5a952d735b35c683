import { checkArchive, importArchive } from '@spandrel/exports';
import { readProgress, withStore } from '@spandrel/store';
import type { Command } from 'commander';
import { plural } from '../print/format';

async function importStudy(file: string, { name }: { name?: string }): Promise<void> {
  await checkArchive(file);
  await withStore(async ({ db }) => {
    const study = await importArchive(db, file, name);
    const { done, pending } = await readProgress(db, study.id);
    console.log(
      `Imported ${study.name}: ${plural(study.variantCount, 'variant')}, ${plural(done, 'result')}.`,
    );
    if (pending > 0) console.error(`${pending} analyses are not finished. \`spandrel retry\` queues them.`);
  });
}

export function define(command: Command): void {
  command
    .argument('<file>', 'an archive')
    .option('--name <name>', 'store it under another name')
    .action(importStudy);
}
