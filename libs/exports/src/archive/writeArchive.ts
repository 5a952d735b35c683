import { packageVersion } from '@spandrel/files';
import type { Queries, StoredStudy } from '@spandrel/store';
import { listModels, readSetup, readWholeVariants } from '@spandrel/store';
import { createHash } from 'node:crypto';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { encodeMotion, FORMAT, FORMAT_VERSION, toBase64, type StudyEntry, type VariantEntry } from './format';

const TASKS_A_PAGE = 300;

async function studyEntry(db: Queries, study: StoredStudy): Promise<object> {
  const { name, layout, variantCount } = study;
  const { source, definition, cases } = await readSetup(db, study);
  const records = cases.map(({ name, scale, synthetic, hash, motion }): StudyEntry['records'][number] => ({
    ...{ name, scale, synthetic, hash },
    ...encodeMotion(motion),
  }));
  return { kind: 'study', name, source, definition, layout, variantCount, records };
}

async function* variantEntries(
  db: Queries,
  { id, layout, variantCount }: StoredStudy,
): AsyncGenerator<VariantEntry> {
  const page = Math.ceil(TASKS_A_PAGE / Math.max(1, layout.records.length));
  for (let start = 0; start < variantCount; start += page)
    for (const variant of await readWholeVariants(db, id, start, start + page))
      yield { kind: 'variant', ...variant };
}

async function* entries(db: Queries, study: StoredStudy): AsyncGenerator<object> {
  yield { format: FORMAT, version: FORMAT_VERSION, spandrel: packageVersion };
  yield await studyEntry(db, study);
  yield* variantEntries(db, study);
  for (const { kind, name, basis, summary, payload } of await listModels(db, study.id))
    yield { kind: 'model', model: { kind, name, basis, summary, payload: toBase64(payload) } };
}

/** Streams all of a study, and ends the stream. Call it `inSnapshot`. */
export function writeArchive(db: Queries, study: StoredStudy, sink: Writable): Promise<void> {
  async function* lines(): AsyncGenerator<string> {
    const checksum = createHash('sha256');
    for await (const entry of entries(db, study)) {
      // Some readers of lines also break at these two, which JSON leaves as they are.
      const line = `${JSON.stringify(entry).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029')}\n`;
      checksum.update(line);
      yield line;
    }
    yield `${JSON.stringify({ kind: 'end', sha256: checksum.digest('hex') })}\n`;
  }
  return pipeline(lines, createGzip(), sink);
}
