import { badInput, MOST } from '@spandrel/base';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';

const TOO_LARGE = `it is larger than ${MOST.fileBytes / 1e6} MB`;
const CAUSES: Record<string, string> = {
  ENOENT: 'no such file',
  ENOTDIR: 'no such file',
  EISDIR: 'it is a folder',
  EACCES: 'no permission to read it',
};

/** Throws `bad-input` with the cause; the caller adds the file's name. */
export async function readUserFile(path: string): Promise<Uint8Array> {
  try {
    if ((await stat(path)).size > MOST.fileBytes) throw new Error(TOO_LARGE);
    // A pipe has no size, so reading stops just past the limit.
    return Buffer.concat(await createReadStream(path, { end: MOST.fileBytes }).toArray());
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw badInput(CAUSES[code] ?? message);
  }
}
