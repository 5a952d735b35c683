import { statuses } from '@spandrel/analyses';
import {
  findStudy,
  inSnapshot,
  listStudies,
  listWorkers,
  statusOf,
  type Queries,
  type StoredStudy,
  type StudyStatus,
  type WorkerReport,
  withStore,
} from '@spandrel/store';
import type { Command } from 'commander';
import { formatDuration, formatTable } from '../print/format';

interface Report extends Omit<StudyStatus, 'costLeft'> {
  name: string;
  submittedAt: Date;
  variants: number;
  /** Every live worker that may serve it: all but those that run another study alone. */
  workers: Omit<WorkerReport, 'studyIds'>[];
}

async function reportOn(db: Queries, study: StoredStudy, workers: WorkerReport[]): Promise<Report> {
  const { costLeft, ...status } = await statusOf(db, study.id);
  return {
    name: study.name,
    submittedAt: study.submittedAt,
    variants: study.variantCount,
    ...status,
    workers: workers
      .filter(({ local, studyIds }) => !local || studyIds.includes(study.id))
      .map(({ studyIds, ...worker }) => worker),
  };
}

function studyTable(reports: Report[]): string {
  if (reports.length === 0) return 'No study has been run yet. `spandrel init` writes one to start from.';
  return formatTable(
    ['study', 'state', 'variants', 'analyses', 'pending', ...statuses, 'a second', 'left'],
    reports.map(({ name, state, variants, total, pending, outcomes, rate, secondsLeft }) => [
      name,
      state,
      variants,
      total,
      pending,
      ...statuses.map((each) => outcomes[each]),
      rate ? Number(rate.toPrecision(3)) : undefined,
      secondsLeft ? formatDuration(secondsLeft) : undefined,
    ]),
  );
}

function workerTable(workers: WorkerReport[], studies: StoredStudy[]): string {
  if (workers.length === 0) return 'No worker is running.';
  return formatTable(
    ['worker', 'threads', 'computed', 'a second', 'working on'],
    workers.map(({ host, pid, threads, done, rate, studyIds }) => [
      `${host}:${pid}`,
      threads,
      done,
      Number(rate.toPrecision(3)),
      studies.flatMap(({ id, name }) => (studyIds.includes(id) ? name : [])).join(', ') || undefined,
    ]),
  );
}

/** Why a study stays queued although there are workers. */
function unservedNotices({ name, layout }: StoredStudy, workers: WorkerReport[]): string[] {
  const general = workers.filter(({ local }) => !local);
  return layout.analyses
    .filter(
      (each) =>
        general.length && !general.some(({ analyses }) => analyses.includes(`${each.name}.v${each.version}`)),
    )
    .map((each) => `No worker has version ${each.version} of ${each.name}, which ${name} needs.`);
}

async function describe(db: Queries, name: string | undefined, json?: boolean): Promise<string> {
  const [all, workers] = [await listStudies(db), await listWorkers(db)];
  const studies = name === undefined ? all : [await findStudy(db, name)];
  const reports: Report[] = [];
  for (const study of studies) reports.push(await reportOn(db, study, workers));
  if (json) return JSON.stringify(name === undefined ? reports : reports[0], null, 2);
  const queued = studies.filter((_, i) => reports[i].state === 'queued');
  return [
    studyTable(reports),
    workerTable(workers, all),
    ...queued.flatMap((study) => unservedNotices(study, workers)),
  ].join('\n\n');
}

async function status(name: string | undefined, { json }: { json?: boolean }): Promise<void> {
  console.log(await withStore(({ db }) => inSnapshot(db, (snapshot) => describe(snapshot, name, json))));
}

export function define(command: Command): void {
  command.argument('[name]', 'one study (default: all)').option('--json', 'print JSON').action(status);
}
