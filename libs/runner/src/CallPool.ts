import type { Registry } from '@spandrel/analyses';
import { SpandrelError, type Answer, type Call, type Callable } from '@spandrel/base';
import { packageFile } from '@spandrel/files';
import type { Piscina } from 'piscina';
import { startPool } from './startPool';

interface CallPoolOptions {
  /** The lib whose `thread.ts` answers. */
  lib: string;
  maxThreads: number;
  /** Its threads load the same plug-ins. */
  registry: Registry;
  /** Ends any call at once, which then throws the signal's reason. */
  signal?: AbortSignal;
}

/** Calls heavy functions on other threads, so that this one stays free. A thread starts when it is first needed. */
export class CallPool<Functions extends Callable> {
  private pool?: Promise<Piscina<Call, Answer>>;

  constructor(private readonly options: CallPoolOptions) {}

  async call<Name extends keyof Functions & string>(
    name: Name,
    ...args: Parameters<Functions[Name]>
  ): Promise<Awaited<ReturnType<Functions[Name]>>> {
    const { signal } = this.options;
    const pool = await (this.pool ??= this.start());
    const answer = await pool.run({ name, args }, { signal }).catch((error) => {
      throw signal?.aborted ? signal.reason : error;
    });
    if ('code' in answer) throw new SpandrelError(answer.code, answer.message);
    return answer.value as Awaited<ReturnType<Functions[Name]>>;
  }

  private start(): Promise<Piscina<Call, Answer>> {
    const { lib, registry } = this.options;
    return startPool(
      { threadFile: packageFile('dist', `${lib}-thread.js`), plugins: registry.modules },
      {
        minThreads: 0,
        maxThreads: this.options.maxThreads,
        idleTimeout: 600_000,
        // A thread that waits on an atomic would not serve its connections between calls.
        atomics: 'disabled',
      },
    );
  }

  /** Ends any work at once. */
  async close(): Promise<void> {
    await (await this.pool)?.destroy();
  }
}
