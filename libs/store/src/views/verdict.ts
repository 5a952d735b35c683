import { statuses, type Status } from '@spandrel/analyses';
import { judgeLimit, type Layout, type VariantResult } from '@spandrel/study';

/** What became of a variant. One that ended `ok` either `meets` the limits or `exceeds` them. */
export type Verdict = 'meets' | 'exceeds' | 'pending' | Exclude<Status, 'ok'>;

export const verdicts = ['meets', 'exceeds', 'pending', ...statuses.slice(1)] as Verdict[];

export function verdictOf({ status, meetsLimits }: VariantResult): Verdict {
  return status !== 'ok' ? status : meetsLimits ? 'meets' : 'exceeds';
}

/** Why a variant failed or which limits it breaks, with any remarks of its analyses. */
export function reasonOf({ limits, outputs }: Layout, variant: VariantResult): string {
  const { runs } = variant;
  const reasons = new Set<string>();
  if (verdictOf(variant) === 'exceeds') {
    const broken = limits.filter((limit) => !judgeLimit(runs, limit).met);
    const labels = broken.map(({ output }) => outputs.find(({ name }) => name === output)?.label ?? output);
    reasons.add([...new Set(labels)].join(', '));
  }
  for (const { record, reason } of runs)
    if (reason) reasons.add(runs.every((run) => run.reason === reason) ? reason : `${record}: ${reason}`);
  return [...reasons].join('; ');
}
