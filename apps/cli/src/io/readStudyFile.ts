import { located } from '@spandrel/base';
import { decodeText } from '@spandrel/motions';
import { loadStudy, type FileSource } from '@spandrel/study';
import { dirname, resolve } from 'node:path';
import { readUserFile } from './readUserFile';

/** The files on disk, by paths from a folder. A study written on Windows may use backslashes anywhere. */
function filesFrom(folder: string): FileSource {
  return {
    read: (path) => readUserFile(resolve(folder, path.replaceAll('\\', '/'))),
    async list(pattern) {
      const { glob } = await import('tinyglobby');
      // Only * and ? are wild: brackets are common in the names of files.
      const parts = pattern.split(/[\\/]/);
      const firstWild = parts.findIndex((part) => /[*?]/.test(part));
      const base = parts
        .slice(0, firstWild)
        .map((part) => `${part}/`)
        .join('');
      const wild = parts
        .slice(firstWild)
        .join('/')
        .replace(/[()[\]{}!|+@]/g, '\\$&');
      const found = await glob(wild, {
        cwd: resolve(folder, base),
        caseSensitiveMatch: false,
        expandDirectories: false,
      });
      return found.map((path) => base + path);
    },
  };
}

/** Loads a study, and prints its warnings. */
export async function readStudyFile(fileName: string, { search = false } = {}): ReturnType<typeof loadStudy> {
  const source = await located({ prefix: fileName }, async () => decodeText(await readUserFile(fileName)));
  const study = await loadStudy({ fileName, source, files: filesFrom(dirname(fileName)), search });
  for (const warning of study.warnings) console.error(`Warning: ${warning}`);
  return study;
}
