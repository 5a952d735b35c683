// The worker of `serve` is a process of its own, since only a process can be made to give way on every system.
import { SpandrelError } from '@spandrel/base';
import { packageFile } from '@spandrel/files';
import type { Worker } from '@spandrel/runner';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { constants, setPriority } from 'node:os';
import process from 'node:process';

const PRIORITY = constants.priority.PRIORITY_BELOW_NORMAL;

/** Linux shares the cores between sessions first, and a priority counts only within one. */
const OWN_SESSION = process.platform === 'linux';

export function startBackgroundWorker(plugins: string[], threads?: number): Worker {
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
    if (status !== 0 && signal !== 'SIGINT')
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
