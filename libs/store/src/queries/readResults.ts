import type { Curves } from '@spandrel/analyses';
import { SpandrelError } from '@spandrel/base';
import { variantResult, type TaskResult, type Values, type VariantResult } from '@spandrel/study';
import { unpackCurves } from '../content/packing';
import type { Queries } from '../server/openStore';
import type { StoredStudy } from './readStudy';
import { NO_RECORD } from './saveStudy';

const ROWS_A_PAGE = 2000;

function withRecord<T extends { record: number }>(task: T): Omit<T, 'record'> & { record?: number } {
  return { ...task, record: task.record === NO_RECORD ? undefined : task.record };
}

/** A study's variants in order, read a page at a time. Throws if it is replaced meanwhile, unless read `inSnapshot`. */
export async function* readResults(
  db: Queries,
  { id, name, digest, layout, variantCount }: StoredStudy,
  { from = 0, to = variantCount }: { from?: number; to?: number } = {},
): AsyncGenerator<VariantResult> {
  const page = Math.ceil(ROWS_A_PAGE / Math.max(1, layout.records.length));
  const last = Math.min(to, variantCount);
  for (let start = Math.max(0, from); start < last; start += page) {
    const variants = await db.$queryRaw<
      { position: number; values: Values; scales: number[]; tasks: Required<TaskResult>[] }[]
    >`
      SELECT v.position, v."values", v.scales, (
        SELECT json_agg(json_build_object(
          'analysis', t.analysis, 'record', t.record, 'status', coalesce(r.status, 'pending'),
          'reason', coalesce(r.reason, ''), 'outputs', coalesce(r.outputs, '{}')
        ) ORDER BY t.record, t.analysis)
        FROM "Task" t LEFT JOIN LATERAL (SELECT * FROM "Result" WHERE hash = t.hash LIMIT 1) r ON true
        WHERE t."studyId" = v."studyId" AND t.variant = v.position
      ) AS tasks
      FROM "Variant" v
      WHERE v."studyId" = ${id} AND v.position >= ${start} AND v.position < ${Math.min(last, start + page)}
        AND EXISTS (SELECT FROM "Study" WHERE id = ${id} AND digest = ${digest})
      ORDER BY v.position`;
    if (variants.length === 0)
      throw new SpandrelError('failure', `"${name}" was replaced or deleted while it was being read.`);
    for (const variant of variants)
      yield variantResult(layout, { ...variant, tasks: variant.tasks.map(withRecord) });
  }
}

/** The curves of each of a variant's finished tasks. */
export async function readCurves(
  db: Queries,
  { id }: StoredStudy,
  position: number,
): Promise<{ analysis: string; record?: number; curves: Curves }[]> {
  const tasks = await db.$queryRaw<{ analysis: string; record: number; curves: Uint8Array }[]>`
    SELECT t.analysis, t.record, r.curves FROM "Task" t JOIN "Result" r USING (hash)
    WHERE t."studyId" = ${id} AND t.variant = ${position} ORDER BY t.record, t.analysis`;
  return tasks.map((task) => ({ ...withRecord(task), curves: unpackCurves(task.curves) }));
}
