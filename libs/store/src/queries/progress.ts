import { statuses, type Status } from '@spandrel/analyses';
import type { Queries } from '../server/openStore';
import { listWorkers } from './workers';

/** The pace is that of the results stored in so many of the last seconds. */
const PACE_SECONDS = 300;

/** Counts of a study's tasks: one for each analysis of a variant, and for each record if it needs one. */
export interface Progress {
  total: number;
  done: number;
  pending: number;
  outcomes: Record<Status, number>;
  /** The estimated seconds of one core that the pending tasks need. */
  costLeft: number;
}

export interface Pace {
  /** Tasks a second. */
  rate: number;
  /** Unknown until something has been computed. */
  secondsLeft?: number;
}

export interface StudyStatus extends Progress, Pace {
  /** `queued`: it has pending tasks, and no worker is on any. */
  state: 'queued' | 'running' | 'cancelled' | 'done';
}

/** The tasks of one status. Those that are recent were computed in the last `recentSeconds`. */
interface Group {
  status: Status | null;
  count: number;
  cost: number;
  recent: number;
  recentCost: number | null;
  recentSeconds: number | null;
}

function groupsOf(db: Queries, studyId: number): Promise<Group[]> {
  return db.$queryRaw`
    WITH study AS (
      SELECT "submittedAt", greatest("submittedAt", now() - make_interval(secs => ${PACE_SECONDS})) AS since
      FROM "Study" WHERE id = ${studyId}
    )
    SELECT status, count(*)::int AS count, sum(cost) AS cost,
      count(*) FILTER (WHERE recent)::int AS recent, sum(cost) FILTER (WHERE recent) AS "recentCost",
      least(
        max(date_part('epoch', now() - "createdAt") + seconds) FILTER (WHERE recent),
        date_part('epoch', now() - (SELECT "submittedAt" FROM study))
      ) AS "recentSeconds"
    FROM (
      SELECT r.status, t.cost, r."createdAt", r.seconds, r."createdAt" > (SELECT since FROM study) AS recent
      FROM "Task" t LEFT JOIN "Result" r USING (hash) WHERE t."studyId" = ${studyId}
    ) tasks GROUP BY status`;
}

function sum(groups: Group[], field: Exclude<keyof Group, 'status'>): number {
  return groups.reduce((total, group) => total + (group[field] ?? 0), 0);
}

function progressIn(groups: Group[]): Progress {
  const having = (status: Status | null): Group[] => groups.filter((group) => group.status === status);
  const total = sum(groups, 'count');
  const pending = sum(having(null), 'count');
  const outcomes = Object.fromEntries(
    statuses.map((status) => [status, sum(having(status), 'count')]),
  ) as Progress['outcomes'];
  return { total, done: total - pending, pending, outcomes, costLeft: sum(having(null), 'cost') };
}

function paceIn(groups: Group[], { costLeft, pending }: Progress): Pace {
  const recent = groups.filter((group) => group.recent > 0);
  const seconds = Math.max(0, ...recent.map(({ recentSeconds }) => recentSeconds ?? 0));
  if (seconds === 0) return { rate: 0 };
  const cost = sum(recent, 'recentCost');
  // Until as much as one of the pending tasks has been done, the quick ones that came first say little.
  const secondsLeft = cost >= 0.9 * (costLeft / pending) ? (seconds * costLeft) / cost : undefined;
  return { rate: sum(recent, 'recent') / seconds, secondsLeft };
}

export async function progressOf(db: Queries, studyId: number): Promise<Progress> {
  return progressIn(await groupsOf(db, studyId));
}

/** A study's progress, state and pace, the same to any process. */
export async function statusOf(db: Queries, studyId: number): Promise<StudyStatus> {
  const groups = await groupsOf(db, studyId);
  const progress = progressIn(groups);
  if (progress.pending === 0) return { ...progress, state: 'done', rate: 0, secondsLeft: 0 };
  if (await db.study.count({ where: { id: studyId, cancelled: true } }))
    return { ...progress, state: 'cancelled', rate: 0 };
  if (!(await listWorkers(db)).some(({ studyIds }) => studyIds.includes(studyId)))
    return { ...progress, state: 'queued', rate: 0 };
  return { ...progress, state: 'running', ...paceIn(groups, progress) };
}
