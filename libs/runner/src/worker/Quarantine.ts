import { SpandrelError } from '@spandrel/base';
import { packageFile } from '@spandrel/files';
import { type StoredResult } from '@spandrel/store';
import { fork, type ChildProcess } from 'node:child_process';
import type { LoadedBatch } from '../Batch';
import type { ThreadOptions } from './Threads';

/** The results, or the cause of a crash or a hang. */
export type Reply = { results: StoredResult[] } | { cause: string };

/** Computes in a process of its own, so that a task which kills its process is found out and harms no other. */
export class Quarantine {
  private child?: ChildProcess;

  constructor(
    private readonly options: ThreadOptions,
    private readonly signal: AbortSignal,
  ) {}

  async run(batch: LoadedBatch): Promise<Reply> {
    this.signal.throwIfAborted();
    const reply = await this.ask(this.child ?? (await this.start(batch)), batch);
    if ('cause' in reply) this.close();
    return reply;
  }

  private async start(batch: LoadedBatch): Promise<ChildProcess> {
    const child = (this.child = fork(
      packageFile('dist', 'runner-thread.js'),
      [JSON.stringify(this.options)],
      {
        serialization: 'advanced',
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
        execArgv: [],
        signal: this.signal,
        killSignal: 'SIGKILL',
      },
    ));
    // An empty batch tests the worker itself, so that its own fault is not stored as a task's error.
    const reply = await this.ask(child, { ...batch, tasks: [], cost: 1 });
    if ('cause' in reply) throw new SpandrelError('failure', `This worker cannot compute: ${reply.cause}`);
    return child;
  }

  private async ask(child: ChildProcess, batch: LoadedBatch): Promise<Reply> {
    const reply = await new Promise<Reply>((resolve) => {
      child.removeAllListeners('message').once('message', resolve);
      child.removeAllListeners('error').on('error', ({ message }) => resolve({ cause: message }));
      child.removeAllListeners('disconnect').once('disconnect', () => resolve(awaitExit(child)));
      child.send(batch);
    });
    this.signal.throwIfAborted();
    return reply;
  }

  close(): void {
    this.child?.kill('SIGKILL');
    this.child = undefined;
  }
}

async function awaitExit(child: ChildProcess): Promise<Reply> {
  if (child.exitCode === null && child.signalCode === null)
    await new Promise((resolve) => child.once('exit', resolve));
  return { cause: `its process ended with ${child.signalCode ?? `status ${child.exitCode}`}` };
}
