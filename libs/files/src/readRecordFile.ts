import { badInput, located } from '@spandrel/base';
import { readRecord, type Recording } from '@spandrel/motions';
import { baseName, isZipName, listFirstFew, readCorrection, recordText } from '@spandrel/study';
import { filesFrom } from './filesFrom';

interface Options {
  unit?: string;
  /** s */
  dt?: number;
  component?: string;
  sheet?: string;
  /** Both are checked as a study's are. */
  baseline?: unknown;
  filter?: unknown;
}

/** One channel of a file, which may lie in a zip, or be the only one in a zip. */
export async function readRecordFile(path: string, options: Options = {}): Promise<Recording> {
  const { unit, dt, component, sheet, baseline, filter } = options;
  const correction = readCorrection({ baseline, filter });
  const files = filesFrom('.');
  const paths = isZipName(path) ? ((await files.list?.(path)) ?? []) : [path];
  if (paths.length !== 1)
    throw badInput(
      `${path}: it holds ${paths.length} files${paths.length ? `; name one: ${listFirstFew(paths)}` : ''}`,
    );
  const [file] = paths;
  return located({ prefix: file }, async () => {
    const bytes = await recordText(await files.read(file), sheet);
    return readRecord(bytes, { unit, dt, component, ...correction, fileName: baseName(file) });
  });
}
