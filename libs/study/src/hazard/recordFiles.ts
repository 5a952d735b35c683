// The recordings in the files that one entry of a hazard names.
import { badInput, located, MOST } from '@spandrel/base';
import { NotARecord, readHorizontals, readRecord, type Recording } from '@spandrel/motions';
import { baseName, isPattern } from '../fileNames';
import type { FileSource } from '../FileSource';
import { listFirstFew, type Warn } from '../messages';
import type { FileEntry } from '../schema/hazard';
import { recordText } from '../tables/recordText';

const UNCORRECTED = /\.(v1[ac]?|raw)$/i;
const CORRECTED = /\.v2[ac]?$/i;

async function recordingsIn(path: string, entry: FileEntry, files: FileSource): Promise<Recording[]> {
  const { component, dt, unit, baseline, filter, sheet } = entry;
  const bytes = await recordText(await files.read(path), sheet);
  const hints = { dt, unit, baseline, filter, fileName: baseName(path) };
  if (component === 'horizontal') {
    const horizontals = readHorizontals(bytes, hints);
    if (horizontals.length === 0) throw new NotARecord('it has no horizontal component');
    return horizontals;
  }
  if (component !== undefined)
    return [component].flat().map((each) => readRecord(bytes, { ...hints, component: String(each) }));
  const recording = readRecord(bytes, hints);
  if (recording.vertical)
    throw new NotARecord(
      'it is a vertical component; to shake the walls sideways with it all the same, give component: vertical',
    );
  return [recording];
}

async function listMatches({ file }: FileEntry, files: FileSource): Promise<string[]> {
  const paths = (await files.list?.(file)) ?? [];
  if (paths.length === 0) throw badInput(`${file}: no file matches`);
  if (paths.length > 10 * MOST.records)
    throw badInput(`${file}: ${paths.length} files match; the most is ${10 * MOST.records}`);
  return paths.sort();
}

/** A pattern passes over files that hold something else, and says so. A faulty record is refused like any other. */
export async function readEntry(
  entry: FileEntry,
  files: FileSource,
  warn: Warn,
  add: (recording: Recording, path: string) => void,
): Promise<void> {
  const isMany = isPattern(entry.file);
  const paths = isMany ? await listMatches(entry, files) : [entry.file];
  const stem = (path: string): string =>
    baseName(path)
      .replace(/(\.acc)?\.\w+$/i, '')
      .toLowerCase();
  // Agencies deliver one recording both as Volume 1 and as Volume 2.
  const corrected = new Set(paths.filter((path) => CORRECTED.test(path)).map(stem));
  const passed: string[] = [];
  for (const path of paths)
    await located({ prefix: path }, async () => {
      try {
        if (UNCORRECTED.test(path) && corrected.has(stem(path)))
          throw new NotARecord('its corrected file is taken');
        for (const recording of await recordingsIn(path, entry, files)) {
          for (const warning of recording.warnings) warn(`${path}: ${warning}`);
          add(recording, path);
        }
      } catch (error) {
        if (!isMany || !(error instanceof NotARecord)) throw error;
        passed.push(`${baseName(path)} (${error.message.replace(/( \(|[;,]).*/s, '')})`);
      }
    });
  const list = listFirstFew(passed);
  if (passed.length === paths.length)
    throw badInput(`${entry.file}: no file holds a horizontal acceleration: ${list}`);
  if (passed.length > 0) warn(`${entry.file}: left out ${list}`);
}
