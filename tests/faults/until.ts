import { setTimeout } from 'node:timers/promises';

/** Waits until a question has an answer, asking again if it throws. */
export async function until<T>(
  what: string,
  ask: () => T | Promise<T>,
  seconds = 150,
): Promise<NonNullable<T>> {
  let cause: unknown;
  for (const deadline = Date.now() + 1000 * seconds; Date.now() < deadline; await setTimeout(150)) {
    try {
      const answer = await ask();
      if (answer) return answer;
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(`Gave up waiting until ${what}.`, { cause });
}
