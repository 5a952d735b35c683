import { badInput } from '@spandrel/base';
import type { Definition, Layout } from '@spandrel/study';
import { unpackSamples } from '../content/packing';
import { StudyDigest } from '../content/StudyDigest';
import type { Prisma } from '../generated/client';
import { progressOf } from '../queries/progress';
import { findStudy, type StoredStudy } from '../queries/readStudy';
import { resultsInsert, type StoredResult } from '../queries/results';
import { beginStudy, finishStudy, saveVariants } from '../queries/saveStudy';
import type { Queries, Store } from '../server/openStore';
import { inTransaction } from '../server/transactions';
import { fromBase64, studyName, type StudyEntry, type VariantEntry } from './format';
import { readArchive } from './readArchive';

const TASKS_AT_ONCE = 300;

async function createStudy(db: Queries, name: string, study: StudyEntry, layout: Layout): Promise<number> {
  const records = study.records.map(({ name, scale, synthetic, dt, samples }) => ({
    name,
    scale,
    synthetic,
    motion: { dt, samples: unpackSamples(fromBase64(samples)) },
  }));
  const definition = study.definition as unknown as Definition;
  return (await beginStudy(db, { name, source: study.source, definition, records }, layout)).studyId;
}

/** A stored result stays as it is, unless it is an error and the archive's is not. */
async function addResults(db: Queries, { analyses }: Layout, variants: VariantEntry[]): Promise<void> {
  const versions = Object.fromEntries(analyses.map(({ name, version }) => [name, version]));
  const results = variants
    .flatMap(({ tasks }) => tasks)
    .flatMap(({ hash, analysis, result }): StoredResult[] =>
      result
        ? [{ ...result, hash, analysis, version: versions[analysis], curves: fromBase64(result.curves) }]
        : [],
    );
  const sound = results.filter(({ status }) => status !== 'error').map(({ hash }) => hash);
  await db.$executeRaw`DELETE FROM "Result" WHERE hash = ANY(${sound}::text[]) AND status = 'error'`;
  const { text, values } = resultsInsert(results);
  await db.$executeRawUnsafe(text, ...values);
}

async function importInto(db: Queries, file: string, rename?: string): Promise<StoredStudy> {
  const entries = readArchive(file);
  try {
    const study = (await entries.next()).value as StudyEntry;
    const name = rename ?? study.name;
    const layout = study.layout as unknown as Layout;
    const existing = await db.study.findUnique({ where: { name }, select: { id: true, digest: true } });
    const studyId = existing?.id ?? (await createStudy(db, name, study, layout));
    const hash = new StudyDigest(layout);
    const variants: VariantEntry[] = [];
    for await (const entry of entries) {
      if (entry.kind === 'variant') variants.push(entry);
      if (entry.kind === 'model') {
        const { summary, payload, ...model } = entry.model;
        const data = {
          ...model,
          studyId,
          summary: summary as Prisma.InputJsonValue,
          payload: fromBase64(payload),
        };
        await db.model.createMany({ data, skipDuplicates: true });
      }
      if (entry.kind !== 'end' && variants.length * (variants[0]?.tasks.length ?? 0) < TASKS_AT_ONCE)
        continue;
      hash.add(variants);
      if (!existing) await saveVariants(db, studyId, variants);
      await addResults(db, layout, variants.splice(0));
    }
    const digest = hash.end();
    if (existing && existing.digest !== digest)
      throw badInput(
        `${file}: another study is already named "${name}". Delete it, or give this one a name with --name.`,
      );
    if (!existing) {
      // Nothing is queued for what the archive lacks, until the study is retried.
      const cancelled = (await progressOf(db, studyId)).pending > 0;
      await finishStudy(db, studyId, { variantCount: study.variantCount, digest, cancelled });
    }
    return await findStudy(db, name);
  } finally {
    await entries.return(undefined);
  }
}

/**
 * Stores an archive's study, all or nothing, whatever versions of its analyses this release has.
 * If the same study is already there, it gains the results and models that it lacks.
 */
export async function importArchive(db: Store['db'], file: string, name?: string): Promise<StoredStudy> {
  const { data, success } = studyName.optional().safeParse(name);
  if (!success) throw badInput('A name is one line of plain text, of up to 200 characters.');
  // It runs alone, so that no submission takes the name meanwhile.
  return inTransaction(db, { deletes: true }, (transaction) => importInto(transaction, file, data));
}
