// What became of a variant, in a word and in a sentence.
import { statuses, type Status } from '@spandrel/analyses';
import type { Layout } from './layout';
import { judgeLimit, runsAt } from './statistics';
import type { CaseLabel, Run, VariantResult } from './variantResult';

/** One that ended `ok` either `meets` the limits or `exceeds` them. */
export type Verdict = 'meets' | 'exceeds' | 'pending' | Exclude<Status, 'ok'>;

export const verdicts = ['meets', 'exceeds', 'pending', ...statuses.slice(1)] as Verdict[];

const FAILURES = { collapsed: 'collapsed', 'not-converged': 'did not converge', error: 'ended in error' };

export function variantVerdict({ standing, meetsLimits }: VariantResult): Verdict {
  return standing !== 'ok' ? standing : meetsLimits ? 'meets' : 'exceeds';
}

export function caseName({ record, level }: CaseLabel): string {
  return [record, level].filter((part) => part !== undefined).join(' at ');
}

/** Whether any of a study's figures is a statistic over several records. */
export function hasRecordStatistics({ analyses, records, levels }: Layout): boolean {
  return (
    analyses.some(({ needsMotion }) => needsMotion) &&
    (levels ?? [undefined]).some((level) => runsAt(records, level?.name).length > 1)
  );
}

/** How many records failed, level by level: "collapsed under 2 of 11 records at mce". */
export function failureCounts(layout: Layout, runs: Run[]): string[] {
  if (!layout.analyses.some(({ needsMotion }) => needsMotion) || layout.records.length < 2) return [];
  return (layout.levels ?? [undefined]).flatMap((level) => {
    const own = runsAt(runs, level?.name).filter(({ record }) => record !== undefined);
    return Object.entries(FAILURES).flatMap(([status, words]) => {
      const { length } = own.filter((run) => run.status === status);
      const all = `${own.length} record${own.length > 1 ? 's' : ''}`;
      return length ? `${words} under ${length} of ${all}${level ? ` at ${level.name}` : ''}` : [];
    });
  });
}

/** Why a variant failed or which limits it breaks, with any remarks of its analyses. */
export function explainVerdict(layout: Layout, variant: VariantResult): string {
  const { runs } = variant;
  const reasons = new Set(failureCounts(layout, runs));
  if (variantVerdict(variant) === 'exceeds') {
    const labels = layout.limits
      .filter((limit) => !judgeLimit(runs, limit).met)
      .map(
        ({ output, level }) =>
          (layout.outputs.find(({ name }) => name === output)?.label ?? output) +
          (level === undefined ? '' : ` at ${level}`),
      );
    reasons.add([...new Set(labels)].join(', '));
  }
  for (const run of runs)
    if (run.reason)
      reasons.add(
        runs.every(({ reason }) => reason === run.reason) ? run.reason : `${caseName(run)}: ${run.reason}`,
      );
  return [...reasons].join('; ');
}
