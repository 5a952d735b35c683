import { setTimeout } from 'node:timers/promises';

/** Waits for some milliseconds, or until a signal is raised. */
export async function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  await setTimeout(milliseconds, undefined, { signal }).catch(() => undefined);
}
