import { asGlob, withZips, type FileSource } from '@spandrel/study';
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { readUserFile } from './readUserFile';

/** The files on disk and in zips there, by paths from a folder. A study written on Windows may use backslashes anywhere. */
export function filesFrom(folder: string): FileSource {
  const onDisk = (path: string): string => resolve(folder, path.replaceAll('\\', '/'));
  const files: FileSource = {
    read: (path) => readUserFile(onDisk(path)),
    async list(pattern) {
      const { glob } = await import('tinyglobby');
      const parts = pattern.split(/[\\/]/);
      const firstWild = parts.findIndex((part) => /[*?]/.test(part));
      const base = parts
        .slice(0, firstWild)
        .map((part) => `${part}/`)
        .join('');
      const wild = asGlob(parts.slice(firstWild).join('/'));
      const found = await glob(wild, {
        cwd: resolve(folder, base),
        caseSensitiveMatch: false,
        expandDirectories: false,
      });
      return found.map((path) => base + path);
    },
  };
  return withZips(
    files,
    async (path) => (await stat(onDisk(path)).catch(() => undefined))?.isDirectory() ?? false,
  );
}
