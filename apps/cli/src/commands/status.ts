import {
  findStudy,
  inSnapshot,
  listStudies,
  listWorkers,
  readStatus,
  withStore,
  type Queries,
  type StoredStudy,
  type WorkerReport,
} from '@spandrel/store';
import type { Command } from 'commander';
import { studyTable, workerTable, type Report } from '../print/status';

async function reportOn(db: Queries, study: StoredStudy, workers: WorkerReport[]): Promise<Report> {
  const { costLeft, ...status } = await readStatus(db, study.id);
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

async function describe(db: Queries, name: string | undefined, json?: boolean): Promise<string> {
  const [all, workers] = [await listStudies(db), await listWorkers(db)];
  const studies = name === undefined ? all : [await findStudy(db, name)];
  const reports: Report[] = [];
  for (const study of studies) reports.push(await reportOn(db, study, workers));
  if (json) return JSON.stringify(name === undefined ? reports : reports[0], null, 2);
  return [studyTable(reports), workerTable(workers, all), ...reports.flatMap(({ waiting }) => waiting)].join(
    '\n\n',
  );
}

async function status(name: string | undefined, { json }: { json?: boolean }): Promise<void> {
  console.log(await withStore(({ db }) => inSnapshot(db, (snapshot) => describe(snapshot, name, json))));
}

export function define(command: Command): void {
  command.argument('[name]', 'one study (default: all)').option('--json', 'print JSON').action(status);
}
