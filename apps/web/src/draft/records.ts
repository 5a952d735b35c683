import picomatch from 'picomatch/posix';
import { isRecord, type Path, type StudyText } from './StudyText';

/** A file's record entries with their places. One entry may stand alone, without a list. */
export function recordsIn(text: StudyText, root: Path = ['hazard']): { record: unknown; path: Path }[] {
  const list = [...root, 'records'];
  const written = text.get(list) ?? [];
  if (!Array.isArray(written)) return [{ record: written, path: list }];
  return written.map((record, i) => ({ record, path: [...list, i] }));
}

/** The change that adds an entry. */
export function addedRecord(text: StudyText, entry: object, root: Path = ['hazard']): [Path, unknown] {
  const list = [...root, 'records'];
  const written = text.get(list) ?? [];
  return Array.isArray(written) ? [[...list, written.length], entry] : [list, [written, entry]];
}

/** The path or pattern of an entry, unless it is synthetic. */
export function entryPath(record: unknown): string | undefined {
  if (!isRecord(record)) return String(record);
  return 'folder' in record ? `${record.folder}/*` : record.file?.toString();
}

/** The paths of an entry's two components, if it gives them as x and y. */
export function pairPaths(record: unknown): string[] | undefined {
  return isRecord(record) && 'x' in record
    ? [record.x, record.y].map((side) => entryPath(side) ?? '')
    : undefined;
}

/** Whether an upload is what a path or a pattern stands for. Only the last part counts. */
export function fits(name: string, path = ''): boolean {
  const last = path.replace(/.*[\\/]/, '');
  if (!/[*?]/.test(path)) return name === last;
  // Only * and ? are wild, as on the server.
  return picomatch.isMatch(name, last.replace(/[^\w*?]/g, '\\$&').replace(/\*+/g, '*') || '*', {
    nocase: true,
    dot: true,
  });
}

function allRecords(text: StudyText): { record: unknown; path: Path }[] {
  return [['hazard'], ...levelNames(text).map((level) => ['hazard', 'levels', level])].flatMap((root) =>
    recordsIn(text, root),
  );
}

function textsIn(node: unknown): string[] {
  if (typeof node === 'string') return [node];
  return typeof node === 'object' && node ? Object.values(node).flatMap(textsIn) : [];
}

/** Whether a study file names an upload: outright, by a pattern, or as a zip that a path leads into. */
export function isNamed(text: StudyText, name: string): boolean {
  const table = text.get(['variants']);
  const paths = [
    ...textsIn([text.get(['hazard']), Array.isArray(table) ? [] : table]),
    ...allRecords(text).flatMap(({ record }) => entryPath(record) ?? []),
  ];
  return paths.some(
    (path) => fits(name, path) || (/\.zip$/i.test(name) && path.split(/[\\/]/).includes(name)),
  );
}

/** Each upload that the file does not name yet becomes one of its records. */
export function withRecords(text: StudyText, uploads: string[]): StudyText {
  return uploads
    .filter((name) => !isNamed(text, name))
    .reduce((text, file) => text.with(...addedRecord(text, { file })), text);
}

/** Without the entries that name an upload outright. A pattern stays, and matches one file fewer. */
export function withoutRecord(text: StudyText, upload: string): StudyText {
  return allRecords(text)
    .filter(({ record }) => !/[*?]/.test(entryPath(record) ?? '') && fits(upload, entryPath(record)))
    .reduceRight((text, { path }) => text.with(path, undefined), text);
}

export function levelNames(text: StudyText): string[] {
  const levels = text.get(['hazard', 'levels']);
  return isRecord(levels) ? Object.keys(levels) : [];
}
