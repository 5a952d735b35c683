import type { CaseOutcome } from '@spandrel/analyses';
import { mergeEndings, tasksByRun, type Layout, type Plan } from '@spandrel/study';
import type { PlannedVariant } from '../queries/saveStudy';
import { inputText, resultHash } from './hashes';

/** For a summary: the variant's cases, each with the hashes of its results. */
export type SummaryCases = (Pick<CaseOutcome, 'level' | 'record' | 'scaleFactor'> & { results: string[] })[];

export type AddressedTask = PlannedVariant['tasks'][number] & {
  /** An inputText. */
  input: string;
  motion?: { hash: string; scale: number };
  cases?: SummaryCases;
};

/** A variant's tasks with the addresses of their results. `motions` are the hashes of its study's cases. */
export function addressTasks({ tasks, scales }: Plan, layout: Layout, motions: string[]): AddressedTask[] {
  // An analysis has one input for all the records of a level.
  const texts = new Map<unknown, string>();
  function address(task: Plan['tasks'][number], cases?: SummaryCases): AddressedTask {
    const { analysis, record, level, summary, cost } = task;
    const { name, version, fingerprint } = analysis;
    const input = texts.get(task.input) ?? inputText(task.input, name);
    texts.set(task.input, input);
    const scale = record === undefined ? null : scales[record];
    const motion = record === undefined || scale === null ? undefined : { hash: motions[record], scale };
    const hash = resultHash({ analysis: name, version, fingerprint, input, motion, cases });
    return { analysis: name, record, level, summary, cost, input, motion, cases, hash };
  }
  const runs = tasks.filter(({ summary }) => !summary).map((task) => address(task));
  if (runs.length === tasks.length) return runs;
  const cases = tasksByRun(layout, scales, runs).map(({ label: { synthetic, ...label }, tasks }) => ({
    ...label,
    results: tasks.map(({ hash }) => hash),
  }));
  return [...runs, ...tasks.filter(({ summary }) => summary).map((task) => address(task, cases))];
}

/** What a summary reads, given its cases' results by hash. */
export function caseOutcomes(
  cases: SummaryCases,
  stored: Map<string, Pick<CaseOutcome, 'status' | 'reason' | 'outputs'>>,
): CaseOutcome[] {
  return cases.map(
    ({ results, ...label }) =>
      ({ ...label, ...mergeEndings(results.flatMap((hash) => stored.get(hash) ?? [])) }) as CaseOutcome,
  );
}
