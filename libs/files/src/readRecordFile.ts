import { located } from '@spandrel/base';
import { readRecord, type Recording } from '@spandrel/motions';
import { basename } from 'node:path';
import { readUserFile } from './readUserFile';

export function readRecordFile(path: string, hints: Parameters<typeof readRecord>[1]): Promise<Recording> {
  return located({ prefix: path }, async () =>
    readRecord(await readUserFile(path), { ...hints, fileName: basename(path) }),
  );
}
