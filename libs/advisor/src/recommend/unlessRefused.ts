import { isSpandrelError } from '@spandrel/base';

/** Undefined if the action finds fault with its input. */
export function unlessRefused<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (isSpandrelError(error)) return undefined;
    throw error;
  }
}
