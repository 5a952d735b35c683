import { cancelStudy } from '@spandrel/runner';
import { findStudy, progressOf, withStore } from '@spandrel/store';
import type { Command } from 'commander';
import { formatNumber } from '../print/format';

function cancel(name: string): Promise<void> {
  return withStore(async ({ db }) => {
    await cancelStudy(db, name);
    const { done, pending } = await progressOf(db, (await findStudy(db, name)).id);
    console.log(
      pending === 0
        ? `${name} was already finished.`
        : `${name}: cancelled with ${formatNumber(pending)} analyses to go; ${formatNumber(done)} are kept. \`run\` or \`retry\` resumes it.`,
    );
  });
}

export function define(command: Command): void {
  command.argument('<name>', 'the study').action(cancel);
}
