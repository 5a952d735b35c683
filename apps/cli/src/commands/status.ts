import { statuses } from '@spandrel/analyses';
import { findStudy, listStudies, progressOf } from '@spandrel/store';
import type { Command } from 'commander';
import { withStore } from '../io/withStore';
import { formatTable } from '../print/format';

async function status(name: string | undefined, { json }: { json?: boolean }): Promise<void> {
  const reports = await withStore(async ({ db }) => {
    const studies = name === undefined ? await listStudies(db) : [await findStudy(db, name)];
    return Promise.all(
      studies.map(async ({ id, name, variantCount: variants, submittedAt }) => {
        const { total, done, pending, outcomes } = await progressOf(db, id);
        return { name, submittedAt, variants, total, done, pending, outcomes };
      }),
    );
  });
  if (json) console.log(JSON.stringify(name === undefined ? reports : reports[0], null, 2));
  else if (reports.length === 0)
    console.log('No study has been run yet. `spandrel init` writes one to start from.');
  else {
    const rows = reports.map(({ name, variants, total, pending, outcomes }) => [
      name,
      variants,
      total,
      pending,
      ...statuses.map((each) => outcomes[each]),
    ]);
    console.log(formatTable(['study', 'variants', 'analyses', 'pending', ...statuses], rows));
  }
}

export function define(command: Command): void {
  command.argument('[name]', 'one study (default: all)').option('--json', 'print JSON').action(status);
}
