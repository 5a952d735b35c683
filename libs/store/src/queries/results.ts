// What a worker reads and writes.
import type { Outcome } from '@spandrel/analyses';
import type { Motion } from '@spandrel/motions';
import { unpackSamples, type Bytes } from '../content/packing';
import type { Queries } from '../server/openStore';

export interface StoredResult extends Omit<Outcome, 'curves'> {
  hash: string;
  analysis: string;
  version: number;
  curves: Bytes;
  seconds: number;
}

/** Postgres's text holds neither a null character nor half of a surrogate pair. */
function storable(text: string): string {
  return text.replace(/[\0\p{Cs}]/gu, '\ufffd');
}

/** Those of some hashes that have a result. */
export async function knownHashes(db: Queries, hashes: string[]): Promise<Set<string>> {
  const rows = await db.$queryRaw<
    { hash: string }[]
  >`SELECT hash FROM "Result" WHERE hash = ANY(${hashes}::text[])`;
  return new Set(rows.map(({ hash }) => hash));
}

/** Whether a study that is not cancelled still waits for any of some results. */
export async function anyAwaited(db: Queries, hashes: string[]): Promise<boolean> {
  const rows = await db.$queryRaw<unknown[]>`
    SELECT 1 FROM "Task" t JOIN "Study" s ON s.id = t."studyId"
    WHERE t.hash = ANY(${hashes}::text[]) AND NOT s.cancelled AND NOT EXISTS (SELECT FROM "Result" WHERE hash = t.hash)
    LIMIT 1`;
  return rows.length > 0;
}

/** Writing a result that is already there changes nothing. */
export async function saveResults(db: Queries, results: StoredResult[]): Promise<void> {
  // In one order, so that two workers with overlapping batches cannot deadlock.
  const rows = results
    .toSorted((a, b) => (a.hash < b.hash ? -1 : 1))
    .map((result) => ({
      ...result,
      reason: storable(result.reason),
      curves: Buffer.from(result.curves).toString('base64'),
    }));
  await db.$executeRaw`
    INSERT INTO "Result" (hash, analysis, version, status, reason, outputs, curves, seconds)
    SELECT hash, analysis, version, status, reason, outputs, decode(curves, 'base64'), seconds
    FROM json_to_recordset(${JSON.stringify(rows)}::json)
      AS (hash text, analysis text, version int, status text, reason text, outputs jsonb, curves text, seconds float8)
    ON CONFLICT DO NOTHING`;
}

export async function readMotion(db: Queries, hash: string): Promise<Motion | undefined> {
  const motion = await db.motion.findUnique({ where: { hash } });
  return motion ? { dt: motion.dt, samples: unpackSamples(motion.samples) } : undefined;
}
