import { pause } from './pause';

/** Wakes a loop early. A ring while nobody waits ends the next wait at once. */
export class Bell {
  private rung = new AbortController();

  readonly ring = (): void => this.rung.abort();

  async wait(milliseconds: number): Promise<void> {
    await pause(milliseconds, this.rung.signal);
    this.rung = new AbortController();
  }
}
