import type { Path, StudyText } from './StudyText';

const RECORDS = ['hazard', 'records'];

/** A file's record entries with their places. One entry may stand alone, without a list. */
export function recordsIn(text: StudyText): { record: unknown; path: Path }[] {
  const written = text.get(RECORDS) ?? [];
  if (!Array.isArray(written)) return [{ record: written, path: RECORDS }];
  return written.map((record, i) => ({ record, path: [...RECORDS, i] }));
}

/** The change that adds an entry. */
export function addedRecord(text: StudyText, entry: object): [Path, unknown] {
  const written = text.get(RECORDS) ?? [];
  return Array.isArray(written) ? [[...RECORDS, written.length], entry] : [RECORDS, [written, entry]];
}
