import { DatabaseFault, type Store } from '@spandrel/store';
import { pause } from './Notifier';

const RETRY_MILLISECONDS = 1000;

export interface RetryOptions {
  /** How long to wait for a database that cannot serve. Only if it is for ever is a full disk waited for. */
  outageSeconds?: number;
  /** Is told when the database fails, and when it is back. */
  onTrouble?: (message: string) => void;
}

/** Retries an action for as long as the database's fault may pass by itself. */
export class RetryPolicy {
  private waiting = 0;
  private told?: DatabaseFault['kind'];

  constructor(
    private readonly store: Store,
    private readonly options: RetryOptions,
  ) {}

  /** Repeats an action, which must be harmless to repeat, until it succeeds or the signal is raised. */
  async run<T>(action: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    const { outageSeconds = Infinity, onTrouble } = this.options;
    for (let since: number | undefined; ;) {
      try {
        const value = await action();
        if (since !== undefined && this.waiting === 0 && this.told) {
          this.told = undefined;
          onTrouble?.('The database is serving again.');
        }
        return value;
      } catch (error) {
        const fault = this.store.explain(error);
        if (!(fault instanceof DatabaseFault) || fault.kind === 'refused') throw fault;
        since ??= performance.now();
        const allowed = fault.kind === 'full' && outageSeconds < Infinity ? 0 : outageSeconds;
        if (performance.now() - since >= 1000 * allowed) throw fault;
        signal?.throwIfAborted();
        if (this.told !== fault.kind) onTrouble?.(`${fault.message.replace(/\.?$/, '.')} Waiting for it.`);
        this.told = fault.kind;
      }
      this.waiting++;
      await pause(RETRY_MILLISECONDS, signal);
      this.waiting--;
    }
  }
}
