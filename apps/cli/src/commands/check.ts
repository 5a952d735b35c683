import { readStudyFile } from '@spandrel/files';
import { durationOf, intensityOf } from '@spandrel/motions';
import { planVariant, type Study } from '@spandrel/study';
import type { Command } from 'commander';
import { availableParallelism } from 'node:os';
import { formatDuration, formatNumber, formatTable, plural } from '../print/format';

/** How each record was read, so that a wrong unit or step shows before anything is run. */
function recordTable(study: Study): string {
  const [first] = study.variants;
  const { scales } = planVariant(study, first);
  return formatTable(
    ['Record', 'Step (s)', 'Duration (s)', 'PGA (g)', 'Factor (first variant)'],
    study.records.map(({ name, motion }, i) => [
      name,
      motion.dt,
      durationOf(motion),
      intensityOf(motion).pga,
      scales[i],
    ]),
  );
}

async function check(file: string): Promise<void> {
  const study = await readStudyFile(file);
  const { records, workload } = study;
  if (records.length > 0) console.log(`${recordTable(study)}\n`);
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
