// Runs another program that reads JSON and writes JSON.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { packageFile } from '../packageFile';
import { isFile } from './moduleDigest';
import type { Ending, Order } from './supervisor';

const REASON_CHARACTERS = 2000;

export interface CommandOptions {
  /** The program and its arguments. No shell reads them. */
  command: string[];
  /** The words that name files in this folder are made absolute. */
  folder: string;
  /** s */
  timeLimit: number;
}

/** All that was written or else, where a program prints a banner or a log first, its last object. */
function parseAnswer(text: string): unknown {
  const starts = [...text.matchAll(/^\{/gm)]
    .map(({ index }) => index)
    .slice(-20)
    .reverse();
  for (const start of starts)
    for (const candidate of [text.slice(start), text.slice(start).split('\n', 1)[0]])
      try {
        return JSON.parse(candidate);
      } catch {
        // Another line may start it.
      }
  return undefined;
}

/** Runs it in an empty folder of its own. If it fails, the error's message ends with its standard error. */
export async function runCommand(
  { command, folder, timeLimit }: CommandOptions,
  input: unknown,
): Promise<unknown> {
  const order: Order = {
    command: command.map((word) => (isFile(resolve(folder, word)) ? resolve(folder, word) : word)),
    input: JSON.stringify(input, (_, value) => (value instanceof Float64Array ? [...value] : value)),
    folder: await mkdtemp(join(tmpdir(), 'spandrel-run-')),
    timeLimit,
  };
  // Detached, so that Ctrl-C stops the study and is never stored as this run's failure.
  const supervisor = fork(packageFile('dist', 'supervisor.js'), {
    detached: true,
    execArgv: [],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  supervisor.send(order);
  const [{ fault, stdout, stderr }] = (await Promise.race([
    once(supervisor, 'message'),
    once(supervisor, 'disconnect').then(() => [{ fault: 'was killed', stdout: '', stderr: '' }]),
  ])) as [Ending];
  if (supervisor.connected) supervisor.disconnect();
  const answer = fault ? undefined : parseAnswer(stdout);
  if (answer !== undefined) return answer;
  const said = stderr.trim().slice(-REASON_CHARACTERS);
  throw new Error(
    `${command[0]} ${fault ?? 'wrote no JSON object to standard output'}${said && `: ${said}`}`,
  );
}
