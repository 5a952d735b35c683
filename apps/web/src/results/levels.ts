// How levels of hazard show in names and limits.
import type { Layout, Limit, Subject } from '@spandrel/study';

export function isOn(limit: Limit, { output, level }: Partial<Subject>): boolean {
  return limit.output === output && limit.level === level;
}

export function atLevel(text: string, level?: string): string {
  return level === undefined ? text : `${text} at ${level}`;
}

/** How many records a mean at a level is taken over; without a level, the most at any. */
export function recordCount({ records, levels, analyses }: Layout, level?: string): number {
  if (!analyses.some(({ needsMotion }) => needsMotion)) return 0;
  const count = (name?: string): number => records.filter((record) => record.level === name).length;
  return level === undefined && levels ? Math.max(...levels.map(({ name }) => count(name))) : count(level);
}
