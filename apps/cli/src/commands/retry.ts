import { retryStudy } from '@spandrel/runner';
import type { Command } from 'commander';
import { commandRegistry } from '../io/registry';
import { withInterruptibleQueue } from '../io/withInterruptibleQueue';
import { queuedNotice } from '../print/status';

async function retry(name: string, _: object, command: Command): Promise<void> {
  return withInterruptibleQueue(
    async (queue) => queuedNotice(queue.store.db, name, await retryStudy(queue, name)),
    { registry: await commandRegistry(command) },
  );
}

export function define(command: Command): void {
  command.argument('<name>', 'the study').action(retry);
}
