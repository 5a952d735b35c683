import { builtIns } from '@spandrel/analyses';
import { deleteStudy, withQueue } from '@spandrel/runner';
import type { Command } from 'commander';

async function remove(name: string): Promise<void> {
  await withQueue((queue) => deleteStudy(queue, name), { registry: builtIns });
  console.log(`Deleted ${name}, and the results that no other study uses.`);
}

export function define(command: Command): void {
  command.argument('<name>', 'the study').action(remove);
}
