import type { Command } from 'commander';
import { availableParallelism } from 'node:os';
import { readStudyFile } from '../io/readStudyFile';
import { formatDuration, formatNumber, plural } from '../print/format';

async function check(file: string): Promise<void> {
  const { records, workload } = await readStudyFile(file);
  const threads = availableParallelism();
  console.log(
    `${file} is valid: ${plural(workload.variants, 'variant')}, ${plural(records.length, 'record')}, ${formatNumber(workload.tasks)} analyses.`,
  );
  console.log(
    `With nothing stored yet, it takes about ${formatDuration(workload.seconds / Math.min(threads, workload.tasks))} on ${plural(threads, 'thread')}.`,
  );
}

export function define(command: Command): void {
  command.argument('<study>', 'a YAML or JSON study file').action(check);
}
