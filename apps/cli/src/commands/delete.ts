import { withStore } from '@spandrel/store';
import { deleteStudy } from '@spandrel/runner';
import type { Command } from 'commander';

async function remove(name: string): Promise<void> {
  await withStore(({ db }) => deleteStudy(db, name));
  console.log(`Deleted ${name}, and the results that no other study uses.`);
}

export function define(command: Command): void {
  command.argument('<name>', 'the study').action(remove);
}
