import { isSpandrelError, type ErrorCode } from './SpandrelError';

/** Functions that one thread offers to another, by name. */
export type Callable = Record<string, (...args: never[]) => unknown>;

export interface Call {
  name: string;
  args: unknown[];
}

/** An error loses its class between threads, so an expected one crosses as a value. */
export type Answer = { value: unknown } | { code: ErrorCode; message: string };

/** The default export of a thread that the runner's `CallPool` calls. */
export function answerCalls(functions: Callable): (call: Call) => Promise<Answer> {
  return async ({ name, args }) => {
    try {
      return { value: await functions[name](...(args as never[])) };
    } catch (error) {
      if (isSpandrelError(error)) return { code: error.code, message: error.message };
      throw error;
    }
  };
}
