import { statuses, type Status } from '@spandrel/analyses';
import type { Queries } from '../server/openStore';

/** Counts of a study's tasks: one for each analysis of a variant, and for each record if it needs one. */
export interface Progress {
  total: number;
  done: number;
  pending: number;
  outcomes: Record<Status, number>;
  /** The estimated seconds of one core that the pending tasks need. */
  costLeft: number;
}

export async function progressOf(db: Queries, studyId: number): Promise<Progress> {
  const groups = await db.$queryRaw<{ status: Status | null; count: number; cost: number }[]>`
    SELECT r.status, count(*)::int AS count, sum(t.cost) AS cost
    FROM "Task" t LEFT JOIN "Result" r USING (hash)
    WHERE t."studyId" = ${studyId} GROUP BY r.status`;
  const group = (status: Status | null): { count: number; cost: number } =>
    groups.find((each) => each.status === status) ?? { count: 0, cost: 0 };
  const total = groups.reduce((sum, { count }) => sum + count, 0);
  const { count: pending, cost: costLeft } = group(null);
  const outcomes = Object.fromEntries(
    statuses.map((status) => [status, group(status).count]),
  ) as Progress['outcomes'];
  return { total, done: total - pending, pending, outcomes, costLeft };
}
