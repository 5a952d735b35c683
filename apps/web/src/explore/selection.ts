// The selection that links Explore's charts: a range on any columns, and a choice of verdicts.
import type { Column, Results } from '../results/Results';
import { changeView, type Settings } from '../view/useView';

export interface Range {
  column: Column;
  min?: number;
  max?: number;
}

export interface Selection {
  ranges: Range[];
  /** None stands for all. */
  verdicts: string[];
}

const PREFIX = 'in.';

export function selectionOf(view: URLSearchParams, columns: Column[]): Selection {
  const ranges = columns.flatMap((column) => {
    const bounds = view.get(PREFIX + column.name)?.split('_');
    if (!bounds) return [];
    const [min, max] = bounds.map((bound) => (bound && Number.isFinite(+bound) ? +bound : undefined));
    return [{ column, min, max }];
  });
  return { ranges, verdicts: view.getAll('verdict') };
}

export function selectRanges(...ranges: Range[]): void {
  changeView(
    Object.fromEntries(
      ranges.map(({ column, min = '', max = '' }) => [PREFIX + column.name, `${min}_${max}`]),
    ),
  );
}

/** A range dragged with the mouse, without the digits that no hand can mean. */
export function dragged(column: Column, [min, max]: number[]): Range {
  if (column.choices) return { column, min, max };
  const span = column.extent[1] - column.extent[0] || Math.abs(max - min) || 1;
  const step = 10 ** Math.floor(Math.log10(span / 500));
  const tidy = (steps: number): number => Number((steps * step).toPrecision(12));
  return { column, min: tidy(Math.floor(min / step)), max: tidy(Math.ceil(max / step)) };
}

export function withoutRanges(columns: Column[]): Settings {
  return Object.fromEntries(columns.map(({ name }) => [PREFIX + name, undefined]));
}

/** The positions of the selected variants. One with no value in a column is in no range on it. */
export function selectedIn(
  results: Pick<Results, 'count' | 'verdicts'>,
  { ranges, verdicts }: Selection,
): number[] {
  const bounds = ranges
    .filter(({ min, max }) => min !== undefined || max !== undefined)
    .map(({ column, min = -Infinity, max = Infinity }) => ({ values: column.values, min, max }));
  const excluded = new Uint8Array(results.count);
  for (const { values, min, max } of bounds)
    for (let i = 0; i < excluded.length; i++) if (!(values[i] >= min && values[i] <= max)) excluded[i] = 1;
  const selected: number[] = [];
  for (let i = 0; i < excluded.length; i++)
    if (!excluded[i] && (verdicts.length === 0 || verdicts.includes(results.verdicts[i]))) selected.push(i);
  return selected;
}

/** What each linked view is given. */
export interface Linked {
  results: Results;
  selection: Selection;
  selected: number[];
}
