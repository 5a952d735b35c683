import { setTimeout } from 'node:timers/promises';

/** Wakes a loop early. A notification while nobody waits ends the next wait at once. */
export class Notifier {
  private notified = new AbortController();

  readonly notify = (): void => this.notified.abort();

  async wait(milliseconds: number): Promise<void> {
    await pause(milliseconds, this.notified.signal);
    this.notified = new AbortController();
  }
}

/** Waits for some milliseconds, or until a signal is raised. */
export async function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  await setTimeout(milliseconds, undefined, { signal }).catch(() => undefined);
}
