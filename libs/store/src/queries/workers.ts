import type { Queries } from '../server/openStore';

/** A worker that has been silent for so long counts as dead, and loses its jobs. */
export const LEASE_SECONDS = 15;

export interface WorkerReport {
  id: string;
  host: string;
  pid: number;
  threads: number;
  /** Each with its version, as `nrha.v1`. */
  analyses: string[];
  /** Whether it belongs to a `run`, and works on that study alone. */
  local: boolean;
  /** The studies that it is working on. */
  studyIds: number[];
  /** Tasks computed since it started. */
  done: number;
  /** Tasks a second, of late. */
  rate: number;
  startedAt: Date;
}

/** Times are the database's, since machines' clocks differ. */
export async function reportWorker(db: Queries, worker: Omit<WorkerReport, 'startedAt'>): Promise<void> {
  const { id, host, pid, threads, analyses, local, studyIds, done, rate } = worker;
  await db.$executeRaw`
    INSERT INTO "Worker" (id, host, pid, threads, analyses, local, "studyIds", done, rate)
    VALUES (${id}, ${host}, ${pid}, ${threads}, ${analyses}::text[], ${local}, ${studyIds}::int[], ${done}, ${rate})
    ON CONFLICT (id) DO UPDATE
      SET "studyIds" = excluded."studyIds", done = excluded.done, rate = excluded.rate, "seenAt" = now()`;
}

/** Removes a worker, along with any that died long ago. */
export async function removeWorker(db: Queries, id: string): Promise<void> {
  await db.$executeRaw`DELETE FROM "Worker" WHERE id = ${id} OR "seenAt" < now() - interval '1 day'`;
}

/** The live workers, the oldest first. */
export function listWorkers(db: Queries): Promise<WorkerReport[]> {
  return db.$queryRaw`
    SELECT id, host, pid, threads, analyses, local, "studyIds", done, rate, "startedAt" FROM "Worker"
    WHERE "seenAt" > now() - make_interval(secs => ${LEASE_SECONDS}) ORDER BY "startedAt", id`;
}
