// A process between a thread and a user's command. A thread can be ended at any moment, and then cannot stop what it
// started; this stops the command, and all its children, at its time limit or as soon as the thread is gone.
import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import process from 'node:process';

export interface Order {
  command: string[];
  input: string;
  /** Its working folder, which is removed afterwards. */
  folder: string;
  timeLimit: number;
}

export interface Ending {
  /** Completes "the command …", unless it succeeded. */
  fault?: string;
  stdout: string;
  stderr: string;
}

/** Of each stream, only so much of the end is kept. */
const MOST_CHARACTERS = { stdout: 32_000_000, stderr: 100_000 };
const HAS_GROUPS = process.platform !== 'win32';

process.once('message', ({ command: [program, ...args], input, folder, timeLimit }: Order) => {
  const child = spawn(program, args, { cwd: folder, detached: HAS_GROUPS, windowsHide: true });
  const ending: Ending = { stdout: '', stderr: '' };
  function stop(): void {
    try {
      if (child.pid) process.kill(HAS_GROUPS ? -child.pid : child.pid, 'SIGKILL');
    } catch {
      // It has already ended.
    }
  }
  function report(fault?: string): void {
    if (process.connected) process.send?.({ ...ending, fault }, () => undefined);
  }
  function leave(): void {
    stop();
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    process.exit();
  }

  for (const stream of ['stdout', 'stderr'] as const)
    child[stream].setEncoding('utf8').on('data', (text) => {
      ending[stream] += text;
      if (ending[stream].length > 2 * MOST_CHARACTERS[stream])
        ending[stream] = ending[stream].slice(-MOST_CHARACTERS[stream]);
    });
  // A program need not read its input.
  child.stdin.on('error', () => undefined).end(input);
  child.on('error', ({ code, message }: NodeJS.ErrnoException) =>
    report(code === 'ENOENT' ? 'was not found' : `could not be started (${message})`),
  );
  // What it left running would hold its streams open.
  child.on('exit', stop);
  child.on('close', (status, signal) =>
    report(status === 0 ? undefined : `ended with ${signal ?? `status ${status}`}`),
  );
  setTimeout(() => report(`was stopped at its time limit of ${timeLimit} s`), 1000 * timeLimit);
  if (process.connected) process.once('disconnect', leave).once('SIGTERM', leave);
  else leave();
});
