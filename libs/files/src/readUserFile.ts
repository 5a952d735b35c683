import { badInput, MOST } from '@spandrel/base';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { describeFileError } from './describeFileError';

/** Throws `bad-input` with the cause; the caller adds the file's name. */
export async function readUserFile(path: string): Promise<Uint8Array> {
  try {
    if ((await stat(path)).size > MOST.fileBytes)
      throw new Error(`it is larger than ${MOST.fileBytes / 1e6} MB`);
    // A pipe has no size, so reading stops just past the limit.
    return Buffer.concat(await createReadStream(path, { end: MOST.fileBytes }).toArray());
  } catch (error) {
    throw badInput(describeFileError(error) ?? (error as Error).message);
  }
}
