import type { Cell } from '../charts/csv';
import { cellValue, type Column, type Results } from '../results/Results';
import { axisTitle } from '../text/format';

/** Some variants as a table to save. */
export function variantRows({ verdicts, reasons }: Results, columns: Column[], variants: number[]): Cell[][] {
  return [
    ['Variant', ...columns.map(axisTitle), 'Verdict', 'Reason'],
    ...variants.map((i) => [
      i + 1,
      ...columns.map((column) => cellValue(column, i)),
      verdicts[i],
      reasons[i],
    ]),
  ];
}
