import { isSpandrelError } from '@spandrel/base';
import { z } from 'zod';

/** Prisma's codes for a row that is gone, and for a reference to one. */
const GONE = ['P2003', 'P2025'];

/** Any error in words for a page, without a library's layout or its account of the call that failed. */
export function plainMessage(error: unknown): string {
  if (isSpandrelError(error)) return error.message;
  if (error instanceof z.ZodError)
    return error.issues
      .map(({ path, message }) =>
        // Our own messages are whole sentences.
        message.endsWith('.') || path.length === 0 ? message : `${path.join('.')}: ${message}`,
      )
      .join('\n');
  const { code, message = String(error) } = (error ?? {}) as { code?: string; message?: string };
  if (GONE.includes(String(code))) return 'The study was deleted or replaced while it was in use.';
  return `An unexpected fault: ${message.trim().split('\n').at(-1)}`;
}
