import { checkOutputFile, writeOutputFile } from '@spandrel/files';
import { badInput } from '@spandrel/base';
import {
  ARCHIVE_EXTENSION,
  findStudy,
  inSnapshot,
  progressOf,
  writeArchive,
  withStore,
} from '@spandrel/store';
import type { Command } from 'commander';

async function archive(name: string, { out }: { out: string }): Promise<void> {
  if (!out.toLowerCase().endsWith(ARCHIVE_EXTENSION))
    throw badInput(`${out}: the name must end in ${ARCHIVE_EXTENSION}`);
  checkOutputFile(out);
  const { pending } = await withStore((store) =>
    inSnapshot(store.db, async (db) => {
      const study = await findStudy(db, name);
      await writeOutputFile(out, (sink) => writeArchive(db, study, sink));
      return progressOf(db, study.id);
    }),
  );
  if (pending > 0) console.error(`${pending} analyses are not finished; the archive has them as pending.`);
}

export function define(command: Command): void {
  command
    .argument('<name>', 'the study')
    .requiredOption('--out <file>', `a ${ARCHIVE_EXTENSION} file`)
    .action(archive);
}
