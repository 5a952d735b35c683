import { builtIns } from '@spandrel/analyses';
import { cancelStudy, withQueue } from '@spandrel/runner';
import { findStudy, readProgress } from '@spandrel/store';
import type { Command } from 'commander';
import { formatNumber } from '../print/format';

function cancel(name: string): Promise<void> {
  return withQueue(
    async (queue) => {
      const { db } = queue.store;
      await cancelStudy(queue, name);
      const { done, pending } = await readProgress(db, (await findStudy(db, name)).id);
      console.log(
        pending === 0
          ? `${name} was already finished.`
          : `${name}: cancelled with ${formatNumber(pending)} analyses to go; ${formatNumber(done)} are kept. \`run\` or \`retry\` resumes it.`,
      );
    },
    { registry: builtIns },
  );
}

export function define(command: Command): void {
  command.argument('<name>', 'the study').action(cancel);
}
