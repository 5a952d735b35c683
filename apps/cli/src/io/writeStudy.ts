import { checkOutputFile, writeOutputFile } from '@spandrel/files';
import {
  findStudy,
  inSnapshot,
  readProgress,
  withStore,
  type Queries,
  type StoredStudy,
} from '@spandrel/store';
import type { Writable } from 'node:stream';

export type StudyWriter = (db: Queries, study: StoredStudy, sink: Writable) => Promise<void>;

/** Writes a stored study to a file as it stands at one instant, and warns if it is unfinished. */
export async function writeStudy(name: string, file: string, write: StudyWriter): Promise<void> {
  checkOutputFile(file);
  const { pending } = await withStore((store) =>
    inSnapshot(store.db, async (db) => {
      const study = await findStudy(db, name);
      await writeOutputFile(file, (sink) => write(db, study, sink));
      return readProgress(db, study.id);
    }),
  );
  if (pending > 0) console.error(`${pending} analyses are not finished; ${file} has them as "pending".`);
}
