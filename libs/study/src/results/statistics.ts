// Statistics over records, and limits on them. Every table, page and search takes its figures from here.
import { quantileSorted } from 'simple-statistics';
import type { Limit } from '../schema/limits';
import type { Layout, StudyOutput } from './layout';
import type { Run } from './variantResult';

/** An output at one level or, if it is the same at all, at none. */
export interface Subject {
  output: string;
  level?: string;
}

/** A figure that stands for a variant in a chart or a surrogate: the mean of a subject, named as storeyDrift@mce. */
export type Measure = Subject & Omit<StudyOutput, 'levels'>;

export function subjectName({ output, level }: Subject): string {
  return level === undefined ? output : `${output}@${level}`;
}

export function measures({ outputs }: Pick<Layout, 'outputs'>): Measure[] {
  return outputs.flatMap(({ levels, ...each }): Measure[] => {
    const { name: output, label } = each;
    if (!levels) return [{ ...each, output }];
    return levels.map((level) => ({
      ...each,
      output,
      level,
      name: subjectName({ output, level }),
      label: `${label} at ${level}`,
    }));
  });
}

/** NaN stands for a missing value, and any such leaves no statistic: a failure must not be averaged away. */
export function reduce(values: number[], over: Limit['over']): number {
  if (values.length === 0 || values.some(Number.isNaN)) return NaN;
  if (over !== 'mean')
    return quantileSorted(
      values.toSorted((a, b) => a - b),
      over === 'max' ? 1 : over === 'min' ? 0 : over.percentile / 100,
    );
  // Summing departures from the first keeps a value that is the same under every record exact.
  let departures = 0;
  for (const value of values) departures += value - values[0];
  return values[0] + departures / values.length;
}

export function isMet({ min = -Infinity, max = Infinity }: Limit, value = NaN): boolean {
  return value >= min && value <= max;
}

/** Without a level, all of them. */
export function runsAt<T extends { level?: string }>(runs: T[], level?: string): T[] {
  return level === undefined ? runs : runs.filter((run) => run.level === level);
}

/** There is none if any of the level's runs lacks the output. */
export function statistic(
  runs: Run[],
  { output, level }: Subject,
  over: Limit['over'] = 'mean',
): number | undefined {
  const value = reduce(
    runsAt(runs, level).map((run) => run.outputs[output] ?? NaN),
    over,
  );
  return Number.isNaN(value) ? undefined : value;
}

export function judgeLimit(runs: Run[], limit: Limit): { value?: number; met: boolean } {
  const value = statistic(runs, limit, limit.over);
  return { value, met: isMet(limit, value) };
}
