import type { Registry } from '@spandrel/analyses';
import { badInput, decodeText, located } from '@spandrel/base';
import { asGlob, loadStudy, type FileSource } from '@spandrel/study';
import { dirname, resolve } from 'node:path';
import { stringify } from 'yaml';
import { readUserFile } from './readUserFile';

/** The files on disk, by paths from a folder. A study written on Windows may use backslashes anywhere. */
function filesFrom(folder: string): FileSource {
  return {
    read: (path) => readUserFile(resolve(folder, path.replaceAll('\\', '/'))),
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
}

interface Options {
  registry: Registry;
  /** For a search, which makes up its own variants. */
  search?: boolean;
  onWarning?: (message: string) => void;
}

async function load(
  { fileName, source, warnings = [] }: { fileName: string; source: string; warnings?: string[] },
  { registry, search, onWarning = (message) => console.warn(`Warning: ${message}`) }: Options,
): ReturnType<typeof loadStudy> {
  const study = await loadStudy({ fileName, source, registry, files: filesFrom(dirname(fileName)), search });
  study.warnings.unshift(...warnings);
  for (const warning of study.warnings) onWarning(warning);
  return study;
}

export async function readStudyFile(fileName: string, options: Options): ReturnType<typeof loadStudy> {
  const warnings: string[] = [];
  const onGuess = (): void =>
    void warnings.push(`${fileName} is not Unicode and was read as Windows-1252; save it as UTF-8`);
  const source = await located({ prefix: fileName }, async () =>
    decodeText(await readUserFile(fileName), { onGuess }),
  );
  return load({ fileName, source, warnings }, options);
}

/** The content of a study file, whose paths start at the working folder. */
export async function readStudyObject(
  content: { name?: unknown },
  options: Options,
): ReturnType<typeof loadStudy> {
  if (content.name === undefined) throw badInput('A study that is not a file needs a name.');
  return load({ fileName: 'study', source: stringify(content) }, options);
}
