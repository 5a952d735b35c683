import { badInput } from '@spandrel/base';
import { createWriteStream, statSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import process from 'node:process';
import type { Writable } from 'node:stream';

/** Refuses a name that cannot be written, before any work is done for it. */
export function checkOutputFile(path: string): void {
  if (!statSync(dirname(path), { throwIfNoEntry: false })?.isDirectory())
    throw badInput(`${path}: there is no folder ${dirname(path)}`);
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw badInput(`${path}: it is a folder`);
}

/** The file appears whole or not at all, and an earlier one survives a failure. */
export async function writeOutputFile(path: string, write: (sink: Writable) => Promise<void>): Promise<void> {
  const draft = `${path}.${process.pid}.part`;
  try {
    await write(createWriteStream(draft));
    await rename(draft, path);
  } finally {
    await rm(draft, { force: true });
  }
}
