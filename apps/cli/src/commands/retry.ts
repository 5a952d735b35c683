import { retryStudy } from '@spandrel/runner';
import type { Command } from 'commander';
import { withInterruptibleQueue } from '../io/withInterruptibleQueue';
import { queuedNotice } from '../print/queuedNotice';

function retry(name: string): Promise<void> {
  return withInterruptibleQueue(async (queue) =>
    queuedNotice(queue.store.db, name, await retryStudy(queue, name)),
  );
}

export function define(command: Command): void {
  command.argument('<name>', 'the study').action(retry);
}
