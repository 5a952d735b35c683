import { findStudy, peekStudy, readSetup } from '@spandrel/store';
import { z } from 'zod';
import { studyName, type Context } from './trpc';
import type { Draft } from './work/Draft';
import { keptEntries } from './work/keptRecords';

export const uploadInput = z.object({ name: z.string().min(1).max(300), id: z.string().max(64) });

export const draftInput = z.object({
  /** A study file's text. */
  source: z.string(),
  /** For messages, and to name a study that has no name of its own. Nothing is read from it. */
  fileName: studyName.min(1).default('study.yaml'),
  /** The uploads that stand for the files that it names. */
  files: z.array(uploadInput).max(1000).default([]),
  /** A stored study, whose records stand for those of its files that are not uploaded. */
  from: studyName.optional(),
});

export async function readDraft(
  { queue, uploads }: Context,
  { source, fileName, files, from }: z.infer<typeof draftInput>,
): Promise<Draft> {
  const { db } = queue.store;
  // A draft outlasts the study that it began as.
  const stored = from !== undefined && (await peekStudy(db, { name: from }));
  const kept = stored ? keptEntries(await readSetup(db, await findStudy(db, from))) : [];
  return { source, fileName, files: uploads.find(files), kept };
}
