// Lets a draft of a stored study use that study's records, so that their files need not be uploaded again.
import { badInput } from '@spandrel/base';
import type { Setup } from '@spandrel/store';
import { baseName, fitsPattern, hazardLevels, isZipName, type FileEntry, type Hazard } from '@spandrel/study';
import { isDeepStrictEqual } from 'node:util';

/** An entry of a stored study's hazard, with the records that it gave. */
export interface KeptEntry {
  entry: FileEntry;
  records: Setup['cases'];
}

/** A record is named after its file, with what tells it from its namesakes in brackets. */
function isFrom(record: string, file: string): boolean {
  const bare = record.replace(/ \([^(]*\)$/, '');
  // A zip may hold files of any name.
  const pattern = isZipName(file) ? '*' : baseName(file);
  return [record, bare, bare.split(' + ')[0]].some((name) => fitsPattern(name, pattern));
}

export function picksRecords(hazard: Setup['definition']['hazard']): boolean {
  return hazardLevels(hazard).some(({ scaling }) => scaling?.method === 'suite' && scaling.best);
}

/** An entry is kept only if it is certain which records it gave, and that it gave no others. */
function levelEntries(hazard: Hazard, records: Setup['cases']): KeptEntry[] {
  // Turned pairs are stored as they were run, not as they were recorded.
  if (hazard.angles) return [];
  const all = hazard.records.flatMap((entry) =>
    'file' in entry
      ? { entry, records: records.filter(({ name, synthetic }) => !synthetic && isFrom(name, entry.file)) }
      : [],
  );
  const claims = all.flatMap((kept) => kept.records);
  // A pair that was given as x and y would pass for a record of a pattern beside it.
  if (hazard.records.some((entry) => 'x' in entry)) return [];
  return all.filter(
    (kept) =>
      kept.records.length > 0 &&
      kept.records.every((record) => claims.indexOf(record) === claims.lastIndexOf(record)),
  );
}

export function keptEntries({ definition: { hazard }, cases }: Omit<Setup, 'source'>): KeptEntry[] {
  // The records that were not picked were not stored.
  if (picksRecords(hazard)) return [];
  const all = hazardLevels(hazard).flatMap((level) =>
    levelEntries(
      level,
      cases.filter((each) => each.level === level.name),
    ),
  );
  return all.filter(({ entry }, i) => all.findIndex((other) => other.entry.file === entry.file) === i);
}

/** The stored records of a draft's entry, unless its files are among the uploads, which then count instead. */
export function keptRecords(
  entry: FileEntry,
  all: KeptEntry[],
  uploads: string[],
): Setup['cases'] | undefined {
  const kept = all.find((each) => each.entry.file === entry.file);
  if (!kept) return undefined;
  const zip = entry.file.split(/[\\/]/).find(isZipName);
  const plain = uploads.filter((upload) => !isZipName(upload));
  const lacking = kept.records.filter(({ name }) => !plain.some((upload) => isFrom(name, upload)));
  if (zip ? uploads.some((upload) => fitsPattern(upload, zip)) : lacking.length === 0) return undefined;
  if (!zip && uploads.some((upload) => fitsPattern(upload, baseName(entry.file))))
    throw badInput(
      `${entry.file}: some of its files are uploaded, so all must be; ${lacking[0].name} is not`,
    );
  const reading = ({ component, dt, unit, sheet }: FileEntry): unknown[] => [component, dt, unit, sheet];
  if (!isDeepStrictEqual(reading(entry), reading(kept.entry)))
    throw badInput(`${entry.file}: to read it with another component, time step or unit, upload it again`);
  if (!isDeepStrictEqual([entry.baseline, entry.filter], [kept.entry.baseline, kept.entry.filter]))
    throw badInput(`${entry.file}: to correct it with another baseline or filter, upload it again`);
  return kept.records;
}
