// The worker of `serve` is a process of its own, since only a process can be made to give way on every system.
import { SpandrelError } from '@spandrel/base';
import { packageFile } from '@spandrel/files';
import type { Worker } from '@spandrel/runner';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { constants, setPriority } from 'node:os';
import process from 'node:process';
import { setTimeout } from 'node:timers/promises';

/** s */
const LONGEST_PAUSE = 60;

const PRIORITY = constants.priority.PRIORITY_BELOW_NORMAL;

/** Linux shares the cores between sessions first, and a priority counts only within one. */
const OWN_SESSION = process.platform === 'linux';

function forkWorker(plugins: string[], threads?: number): Worker {
  const child = fork(
    packageFile('dist', 'spandrel.js'),
    [
      'worker',
      '--background',
      ...plugins.flatMap((file) => ['--plugin', file]),
      ...(threads ? ['--threads', String(threads)] : []),
    ],
    { detached: OWN_SESSION, execArgv: [], stdio: ['ignore', 'ignore', 'inherit', 'ipc'] },
  );
  const running = once(child, 'exit').then(([status, signal]) => {
    if (status !== 0)
      throw new SpandrelError(
        'failure',
        `The dashboard's worker ended with ${signal ?? `status ${status}`}.`,
      );
  });
  const ended = running.catch(() => undefined);
  return {
    running,
    stop() {
      if (child.connected) child.disconnect();
      return ended;
    },
  };
}

/** Another takes the place of a worker that ends, after a pause that grows while they keep ending early. */
export function startBackgroundWorker(plugins: string[], threads?: number): Worker {
  const stopping = new AbortController();
  let worker: Worker;
  async function keepOne(): Promise<void> {
    for (let seconds = 0; !stopping.signal.aborted;) {
      const began = performance.now();
      worker = forkWorker(plugins, threads);
      const cause = await worker.running.then(
        () => "The dashboard's worker was stopped.",
        (error: Error) => error.message,
      );
      const lasted = performance.now() - began > 1000 * LONGEST_PAUSE;
      seconds = lasted ? 1 : Math.min(2 * seconds || 1, LONGEST_PAUSE);
      await setTimeout(1000 * seconds, undefined, { signal: stopping.signal }).then(
        () => console.error(`${cause} Starting another.`),
        () => undefined,
      );
    }
  }
  const running = keepOne();
  return {
    running,
    async stop() {
      stopping.abort();
      await Promise.all([worker.stop(), running]);
    },
  };
}

/** Called in that worker. It gives way to other programs, and stops when `serve` lets go of it or dies. */
export function runAtLowPriority(worker: Worker): void {
  if (!process.connected) return void worker.stop();
  process.once('disconnect', worker.stop).channel?.unref();
  try {
    setPriority(PRIORITY);
    if (OWN_SESSION) writeFileSync('/proc/self/autogroup', String(PRIORITY));
  } catch {
    // Where the system does not allow it, pages are only slower while a study runs.
  }
}
