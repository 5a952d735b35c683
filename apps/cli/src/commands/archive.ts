import { badInput } from '@spandrel/base';
import { ARCHIVE_EXTENSION, writeArchive } from '@spandrel/exports';
import type { Command } from 'commander';
import { writeStudy } from '../io/writeStudy';

function archive(name: string, { out }: { out: string }): Promise<void> {
  if (!out.toLowerCase().endsWith(ARCHIVE_EXTENSION))
    throw badInput(`${out}: the name must end in ${ARCHIVE_EXTENSION}`);
  return writeStudy(name, out, writeArchive);
}

export function define(command: Command): void {
  command
    .argument('<name>', 'the study')
    .requiredOption('--out <file>', `a ${ARCHIVE_EXTENSION} file`)
    .action(archive);
}
