// A study is stored in one transaction: beginStudy, saveVariants as often as needed, then finishStudy.
import type { Motion } from '@spandrel/motions';
import type { Layout, Plan, Slot, StoredDefinition, Study, Values } from '@spandrel/study';
import { randomUUID } from 'node:crypto';
import { motionHash } from '../content/hashes';
import { packMotion } from '../content/packing';
import { LOCKS } from '../server/locks';
import type { Queries } from '../server/openStore';
import { encodeSlot } from './slots';

export interface PlannedVariant {
  position: number;
  values: Values;
  scales: Plan['scales'];
  tasks: (Slot & { analysis: string; hash: string; cost: number })[];
}

/** One submission of a study. */
export interface Ticket {
  studyId: number;
  submission: string;
}

/** Stores those of some motions that are new, and returns the hashes of all. */
export async function saveMotions(db: Queries, motions: Motion[]): Promise<string[]> {
  const hashes = motions.map(motionHash);
  if (hashes.length === 0) return hashes;
  const stored = await db.motion.findMany({ where: { hash: { in: hashes } }, select: { hash: true } });
  // In one order, so that two transactions cannot deadlock.
  for (const hash of [...new Set(hashes)].sort()) {
    if (stored.some((each) => each.hash === hash)) continue;
    await db.motion.createMany({
      data: { hash, ...packMotion(motions[hashes.indexOf(hash)]) },
      skipDuplicates: true,
    });
  }
  return hashes;
}

/** Stores a study with its records and no variants, in place of any of the same name. Results are left alone. */
export async function beginStudy(
  db: Queries,
  {
    name,
    source,
    definition,
    cases,
  }: Pick<Study, 'name' | 'source' | 'cases'> & { definition: StoredDefinition },
  layout: Layout,
): Promise<Ticket> {
  const submission = randomUUID();
  // In SQL, so that its time is the database's, like that of the results whose pace is measured from it.
  const [{ id: studyId }] = await db.$queryRaw<{ id: number }[]>`
    INSERT INTO "Study" (name, source, definition, layout, "variantCount", digest, submission)
    VALUES (${name}, ${source}, ${JSON.stringify(definition)}, ${JSON.stringify(layout)}::jsonb, 0, '', ${submission})
    ON CONFLICT (name) DO UPDATE SET source = excluded.source, definition = excluded.definition,
      layout = excluded.layout, submission = excluded.submission, "submittedAt" = now()
    RETURNING id`;
  await db.$executeRaw`SELECT pg_advisory_xact_lock(${LOCKS.submission}::int, ${studyId}::int)`;
  await db.task.deleteMany({ where: { studyId } });
  await db.variant.deleteMany({ where: { studyId } });
  await db.studyRecord.deleteMany({ where: { studyId } });
  const hashes = await saveMotions(
    db,
    cases.map(({ motion }) => motion),
  );
  await db.studyRecord.createMany({
    data: cases.map(({ name, scale, synthetic }, position) => ({
      studyId,
      position,
      name,
      scale,
      synthetic,
      motionHash: hashes[position],
    })),
  });
  return { studyId, submission };
}

export async function saveVariants(db: Queries, studyId: number, variants: PlannedVariant[]): Promise<void> {
  const rows = variants.map(({ position, values, scales }) => ({ position, values, scales }));
  const tasks = variants.flatMap(({ position, tasks }) =>
    tasks.map(({ analysis, hash, cost, record, level, summary }) => ({
      variant: position,
      ...encodeSlot({ record, level, summary }),
      analysis,
      hash,
      cost,
    })),
  );
  await db.$executeRaw`
    WITH variants AS (
      INSERT INTO "Variant" ("studyId", position, "values", scales)
      SELECT ${studyId}::int, *
      FROM json_to_recordset(${JSON.stringify(rows)}::json) AS (position int, "values" jsonb, scales jsonb)
    )
    INSERT INTO "Task" ("studyId", variant, record, level, analysis, hash, cost)
    SELECT ${studyId}::int, * FROM json_to_recordset(${JSON.stringify(tasks)}::json)
      AS (variant int, record int, level int, analysis text, hash text, cost float8)`;
}

export async function finishStudy(
  db: Queries,
  studyId: number,
  data: { variantCount: number; digest: string; cancelled: boolean },
): Promise<void> {
  await db.study.update({ where: { id: studyId }, data, select: { id: true } });
}

/** Whether a submission is the one in force, or may be about to become so. */
export async function isInForce(db: Queries, { studyId, submission }: Ticket): Promise<boolean> {
  const stands = async (): Promise<boolean> =>
    (await db.study.count({ where: { id: studyId, submission, cancelled: false } })) > 0;
  if (await stands()) return true;
  const [{ settled }] = await db.$queryRaw<{ settled: boolean }[]>`
    SELECT pg_try_advisory_xact_lock_shared(${LOCKS.submission}::int, ${studyId}::int) AS settled`;
  // It may have been committed between the two questions.
  return !settled || stands();
}

export async function markCancelled(db: Queries, studyId: number): Promise<void> {
  await db.study.update({ where: { id: studyId }, data: { cancelled: true }, select: { id: true } });
}
