import type { Cell } from '../charts/csv';
import { cellOf, type Column, type Results } from '../results/Results';
import { titleOf } from '../text/format';

/** Some variants as a table to save. */
export function variantRows({ verdicts, reasons }: Results, columns: Column[], variants: number[]): Cell[][] {
  return [
    ['Variant', ...columns.map(titleOf), 'Verdict', 'Reason'],
    ...variants.map((i) => [i + 1, ...columns.map((column) => cellOf(column, i)), verdicts[i], reasons[i]]),
  ];
}

/** Some variants by their verdicts, in the order to draw them: those that meet the limits go on top. */
export function byVerdict(
  { verdicts }: Results,
  variants: number[],
): [Results['verdicts'][number], number[]][] {
  const groups = new Map<Results['verdicts'][number], number[]>([
    ['exceeds', []],
    ['meets', []],
  ]);
  for (const i of variants) {
    const group = groups.get(verdicts[i]);
    if (group) group.push(i);
    else groups.set(verdicts[i], [i]);
  }
  return [...groups].filter(([, members]) => members.length > 0);
}
