import type { Registry } from '@spandrel/analyses';
import { badInput, decodeText, located } from '@spandrel/base';
import { loadStudy } from '@spandrel/study';
import { dirname } from 'node:path';
import { stringify } from 'yaml';
import { filesFrom } from './filesFrom';
import { readUserFile } from './readUserFile';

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
