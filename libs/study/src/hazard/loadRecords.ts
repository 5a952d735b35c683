import { badInput, located, MOST } from '@spandrel/base';
import {
  NotARecord,
  readHorizontals,
  readRecord,
  syntheticMotion,
  type Recording,
  type Spectrum,
} from '@spandrel/motions';
import { baseName } from '../fileNames';
import type { FileSource } from '../FileSource';
import type { Warn } from '../messages';
import { listFirstFew } from '../messages';
import type { FileEntry, Hazard } from '../schema/hazard';
import type { StudyRecord } from '../Study';

/** A record, with what could tell it from another of the same file name. */
interface Loaded extends StudyRecord {
  marks: string[];
}

function recordingsIn(bytes: Uint8Array, fileName: string, { component, dt, unit }: FileEntry): Recording[] {
  const hints = { dt, unit, fileName };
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
async function loadFiles(
  entry: FileEntry,
  files: FileSource,
  warn: Warn,
  add: (record: Loaded) => void,
): Promise<void> {
  const isPattern = /[*?]/.test(entry.file);
  const paths = isPattern ? await listMatches(entry, files) : [entry.file];
  const passed: string[] = [];
  for (const path of paths)
    await located({ prefix: path }, async () => {
      try {
        for (const { dt, samples, component, earthquake, warnings } of recordingsIn(
          await files.read(path),
          baseName(path),
          entry,
        )) {
          for (const warning of warnings) warn(`${path}: ${warning}`);
          const { scale } = entry;
          const marks = [component, `×${scale}`, path];
          add({ name: baseName(path), motion: { dt, samples }, scale, synthetic: false, earthquake, marks });
        }
      } catch (error) {
        if (!isPattern || !(error instanceof NotARecord)) throw error;
        passed.push(`${baseName(path)} (${error.message.replace(/( \(|[;,]).*/s, '')})`);
      }
    });
  const list = listFirstFew(passed);
  if (passed.length === paths.length)
    throw badInput(`${entry.file}: no file holds a horizontal acceleration: ${list}`);
  if (passed.length > 0) warn(`${entry.file}: left out ${list}`);
}

/** Records of one file name are told apart by their component, their factor or their path. */
function withDistinctNames(loaded: Loaded[]): StudyRecord[] {
  const records = loaded.map(({ marks, ...record }) => {
    const namesakes = loaded.filter(({ name }) => name === record.name);
    const differences = marks.filter((mark, i) => mark && namesakes.some((other) => other.marks[i] !== mark));
    return differences.length ? { ...record, name: `${record.name} (${differences.join(', ')})` } : record;
  });
  const twice = records.find(({ name }, i) => records.findIndex((other) => other.name === name) < i);
  if (twice)
    throw badInput(`${twice.name} is given twice, and would count double in a mean`, ['hazard', 'records']);
  return records;
}

/** One record in two folders, or under two names. */
function warnOfCopies(records: StudyRecord[], warn: Warn): void {
  const seen = new Map<string, string>();
  for (const { name, scale, motion } of records) {
    const checksum = motion.samples.reduce((sum, sample, i) => sum + sample * Math.sqrt(i + 1), 0);
    const key = [scale, motion.dt, motion.samples.length, checksum].join();
    const first = seen.get(key);
    if (first) warn(`${name} is the same motion as ${first}, and counts double in a mean`);
    else seen.set(key, name);
  }
}

/** All the records that a hazard names, in its order, and within a pattern by name. */
export async function loadRecords(hazard: Hazard, files: FileSource, warn: Warn): Promise<StudyRecord[]> {
  const loaded: Loaded[] = [];
  let points = 0;
  const add = (record: Loaded): void => {
    points += record.motion.samples.length;
    if (loaded.push(record) > MOST.records || points > MOST.studyPoints)
      throw badInput(`a study has at most ${MOST.records} records, of ${MOST.studyPoints} points in all`);
  };
  for (const [position, entry] of hazard.records.entries())
    await located({ path: ['hazard', 'records', position] }, async () => {
      const { scale } = entry;
      if ('file' in entry) {
        const atHand = files.records?.(entry);
        if (!atHand) return loadFiles(entry, files, warn, add);
        for (const record of atHand) add({ ...record, scale, marks: ['', `×${scale}`, entry.file] });
      } else
        for (let i = 1; i <= entry.synthetic; i++) {
          const motion = syntheticMotion(hazard.spectrum as Spectrum, 1000 * entry.seed + i);
          add({
            name: `synthetic-${entry.seed}-${i}`,
            motion,
            scale,
            synthetic: true,
            marks: ['', `×${scale}`, ''],
          });
        }
    });
  const records = withDistinctNames(loaded);
  warnOfCopies(records, warn);
  return records;
}
