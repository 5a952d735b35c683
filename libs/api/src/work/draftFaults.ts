// A draft is often wrong while it is being typed, so what is wrong with it is an answer, not an error.
import { isSpandrelError, type Path } from '@spandrel/base';
import { threadRegistry } from '@spandrel/files/plugins';
import { hazardLevels, loadRecords, readDefinition, type Definition } from '@spandrel/study';
import { parse } from 'yaml';
import { bareStudy, draftSource, type Draft } from './Draft';

export interface FieldFault {
  /** The keys that lead to the field in the study file. */
  path: Path;
  message: string;
}

export interface Faulty {
  /** The first, with its file and line. */
  fault: string;
  faults: FieldFault[];
}

/** The fields that an error from reading a study is about. */
export function listedFaults(error: unknown): FieldFault[] {
  return (error as Partial<Faulty>).faults ?? [];
}

export async function orFault<T>(action: () => Promise<T>): Promise<T | Faulty> {
  try {
    return await action();
  } catch (error) {
    if (!isSpandrelError(error) || error.code === 'failure') throw error;
    return { fault: error.message, faults: listedFaults(error) };
  }
}

/** A draft's hazard, even while other parts of the draft are faulty. */
function readHazard(source: ReturnType<typeof draftSource>): Definition['hazard'] {
  try {
    return readDefinition(source).hazard;
  } catch (error) {
    if (listedFaults(error).length === 0) throw error;
    const { hazard } = parse(source.source, { merge: true, logLevel: 'silent' }) ?? {};
    return readDefinition({ ...source, source: bareStudy(source.registry, { hazard }) }).hazard;
  }
}

/** Loading a study stops at its first faulty record, so each entry is loaded by itself. */
async function recordFaults(draft: Draft): Promise<FieldFault[]> {
  const source = draftSource(draft, await threadRegistry());
  const faults = new Map<string, FieldFault>();
  for (const level of hazardLevels(readHazard(source))) {
    const root = level.own.includes('records') && level.name ? ['hazard', 'levels', level.name] : ['hazard'];
    for (const [position, entry] of level.records.entries()) {
      const path = [...root, 'records', position];
      if ('synthetic' in entry) continue;
      const loaded = await orFault(() =>
        loadRecords({ ...level, records: [entry] }, source.files, () => undefined),
      );
      if ('fault' in loaded) faults.set(path.join('.'), { path, message: loaded.fault });
    }
  }
  return [...faults.values()];
}

/** Runs an action that reads a draft's records. If it finds fault, every faulty record is listed too. */
export async function orAllFaults<T extends object>(
  draft: Draft,
  action: (draft: Draft) => Promise<T>,
): Promise<T | Faulty> {
  const answer = await orFault(() => action(draft));
  if (!('faults' in answer)) return answer;
  const records = await orFault(() => recordFaults(draft));
  if ('fault' in records) return answer;
  const others = records.filter(
    ({ path }) => !answer.faults.some((each) => each.path.join() === path.join()),
  );
  return { ...answer, faults: [...answer.faults, ...others] };
}
