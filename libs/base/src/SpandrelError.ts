/**
 * `bad-input` is the user's to correct and `failure` is a fault of the surroundings, such as the database.
 * The others end one analysis, and become its outcome.
 */
const CODES = ['bad-input', 'failure', 'inadmissible', 'collapsed', 'not-converged'] as const;

export type ErrorCode = (typeof CODES)[number];

/** The keys that lead to a field. */
export type Path = readonly (string | number)[];

/** An expected error, whose message is written for the user. */
export class SpandrelError extends Error {
  override readonly name = 'SpandrelError';
  readonly code: ErrorCode;
  /** The field at fault, from which the study file's line is found. */
  readonly path?: Path;

  constructor(code: ErrorCode, message: string, options: { path?: Path; cause?: unknown } = {}) {
    super(message, { cause: options.cause });
    this.code = code;
    this.path = options.path;
  }
}

/** Tells an expected error by its code, since a plug-in's bundle has a class of its own. */
export function isSpandrelError(error: unknown, code?: ErrorCode): error is SpandrelError {
  const found = (error as Partial<SpandrelError> | null | undefined)?.code;
  return code ? found === code : CODES.some((each) => each === found);
}

export function badInput(message: string, path?: Path): SpandrelError {
  return new SpandrelError('bad-input', message, { path });
}

export function inadmissible(reason: string): SpandrelError {
  return new SpandrelError('inadmissible', reason);
}

/** Runs an action, and gives its `bad-input` errors a place: words to go before the message, a path, or both. */
export function located<T>({ prefix, path }: { prefix?: string; path?: Path }, action: () => T): T {
  const relocate = (error: unknown): never => {
    if (!isSpandrelError(error, 'bad-input') || error.path) throw error;
    throw badInput(prefix ? `${prefix}: ${error.message}` : error.message, path);
  };
  try {
    const result = action();
    return result instanceof Promise ? (result.catch(relocate) as T) : result;
  } catch (error) {
    return relocate(error);
  }
}
