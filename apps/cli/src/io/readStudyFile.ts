import { badInput, type SpandrelError } from '@spandrel/base';
import { decodeText } from '@spandrel/motions';
import { loadStudy } from '@spandrel/study';
import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file',
  EISDIR: 'it is a folder',
  EACCES: 'no permission to read it',
};

async function read(path: string): Promise<Uint8Array> {
  return readFile(path).catch(({ code = '', message }: NodeJS.ErrnoException) => {
    throw badInput(CAUSES[code] ?? message);
  });
}

export async function readStudyFile(fileName: string): ReturnType<typeof loadStudy> {
  const bytes = await read(fileName).catch((error: SpandrelError) => {
    throw badInput(`${fileName}: ${error.message}`);
  });
  return loadStudy({
    fileName,
    source: decodeText(bytes),
    files: { read: (path) => read(resolve(dirname(fileName), path)) },
  });
}
