import { retryStudy } from '@spandrel/runner';
import type { Command } from 'commander';
import { withQueue } from '../io/withQueue';
import { queuedNotice } from '../print/queuedNotice';

function retry(name: string): Promise<void> {
  return withQueue(async (queue) => queuedNotice(queue.store.db, name, await retryStudy(queue, name)));
}

export function define(command: Command): void {
  command.argument('<name>', 'the study').action(retry);
}
