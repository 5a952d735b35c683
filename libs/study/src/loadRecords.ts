import { badInput, SpandrelError } from '@spandrel/base';
import { readRecord, syntheticMotion } from '@spandrel/motions';
import type { Definition } from './schema/studySchema';
import type { StudyRecord } from './Study';
import { baseName, type FileSource } from './FileSource';

export async function loadRecords(
  { records, spectrum }: Definition['hazard'],
  files: FileSource,
): Promise<StudyRecord[]> {
  const loaded: StudyRecord[] = [];
  for (const [position, entry] of records.entries()) {
    const path = ['hazard', 'records', position];
    const { scale } = entry;
    if ('synthetic' in entry) {
      if (!spectrum) throw badInput('synthetic motions need hazard.spectrum to match', path);
      for (let i = 1; i <= entry.synthetic; i++) {
        loaded.push({
          name: `synthetic-${entry.seed}-${i}`,
          motion: syntheticMotion(spectrum, 1000 * entry.seed + i),
          scale,
          synthetic: true,
        });
      }
      continue;
    }
    try {
      loaded.push({
        name: baseName(entry.file),
        motion: readRecord(await files.read(entry.file), entry),
        scale,
        synthetic: false,
      });
    } catch (error) {
      throw error instanceof SpandrelError ? badInput(`${entry.file}: ${error.message}`, path) : error;
    }
  }
  return loaded;
}
