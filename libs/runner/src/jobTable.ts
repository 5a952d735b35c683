// What pg-boss has no call for, asked of its table. A job's group is its study's id.
import { isInForce, type Queries, type Ticket } from '@spandrel/store';

/** Takes a study's jobs off the queue, but for those of one submission. */
export async function withdrawJobs(db: Queries, studyId: number, keep = ''): Promise<void> {
  // A database that has only been imported into has no queue yet.
  const [{ exists }] = await db.$queryRaw<
    { exists: boolean }[]
  >`SELECT to_regclass('pgboss.job') IS NOT NULL AS exists`;
  if (!exists) return;
  await db.$executeRaw`DELETE FROM pgboss.job WHERE group_id = ${String(studyId)} AND data->>'submission' <> ${keep}`;
}

/** Takes all of a submission's jobs off the queue if it was cut short, replaced or cancelled, and says whether it was. */
export async function withdrawIfVoid(db: Queries, ticket: Ticket): Promise<boolean> {
  if (await isInForce(db, ticket)) return false;
  await db.$executeRaw`
    DELETE FROM pgboss.job WHERE group_id = ${String(ticket.studyId)} AND data->>'submission' = ${ticket.submission}`;
  return true;
}

/** The hashes of a study's tasks that a worker took and never gave back. */
export async function suspectTasks(db: Queries, studyId: number): Promise<Set<string>> {
  const rows = await db.$queryRaw<{ hash: string }[]>`
    SELECT jsonb_array_elements(data->'tasks')->>'hash' AS hash FROM pgboss.job
    WHERE group_id = ${String(studyId)} AND (started_on IS NOT NULL OR data->>'deaths' <> '0')`;
  return new Set(rows.map(({ hash }) => hash));
}

/** Of some queues, the one whose next job comes first. With a study, only its jobs count. */
export async function foremostQueue(
  db: Queries,
  names: string[],
  studyId?: number,
): Promise<{ name: string; priority: number } | undefined> {
  const group = studyId === undefined ? null : String(studyId);
  const [foremost] = await db.$queryRaw<{ name: string; priority: number }[]>`
    SELECT queue.name, next.priority FROM unnest(${names}::text[]) AS queue(name), LATERAL (
      SELECT priority, created_on FROM pgboss.job
      WHERE name = queue.name AND state < 'active' AND NOT blocked AND (${group}::text IS NULL OR group_id = ${group})
      ORDER BY priority DESC, created_on LIMIT 1
    ) next
    ORDER BY next.priority DESC, next.created_on LIMIT 1`;
  return foremost;
}
