import { startWorker } from '@spandrel/runner';
import { Option, type Command } from 'commander';
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { runAtLowPriority } from '../io/background';
import { threadsOption } from '../io/options';
import { commandRegistry } from '../io/registry';
import { withInterruptibleQueue } from '../io/withInterruptibleQueue';
import { plural } from '../print/format';

async function work(
  {
    threads = availableParallelism(),
    background,
  }: {
    threads?: number;
    background?: boolean;
  },
  command: Command,
): Promise<void> {
  // The main thread only passes jobs along, so its heap need not grow as if it were busy.
  setFlagsFromString('--semi-space-growth-factor=1');
  setFlagsFromString('--optimize-for-size');
  return withInterruptibleQueue(
    async (queue, signal) => {
      if (signal.aborted) return;
      const worker = startWorker(queue, { threads, onTrouble: console.error });
      signal.addEventListener('abort', worker.stop);
      if (background) {
        runAtLowPriority(worker);
        return void (await worker.running);
      }
      console.error(
        `Working for the database ${queue.store.place} on ${plural(threads, 'thread')}. Ctrl-C stops.`,
      );
      await worker.running;
      console.error('Stopped.');
    },
    { registry: await commandRegistry(command) },
  );
}

export function define(command: Command): void {
  command.addOption(threadsOption()).addOption(new Option('--background').hideHelp()).action(work);
}
