// The selection that links Explore's charts: a range on any columns, and a choice of verdicts.
import { multiple } from '../results/bins';
import type { Column, Results } from '../results/Results';
import { isFailure, type Verdict } from '../results/verdicts';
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

export function parseSelection(view: URLSearchParams, columns: Column[]): Selection {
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
  return { column, min: multiple(Math.floor(min / step), step), max: multiple(Math.ceil(max / step), step) };
}

export function withoutRanges(columns: Column[]): Settings {
  return Object.fromEntries(columns.map(({ name }) => [PREFIX + name, undefined]));
}

/** Those of some variants that are within ranges. One with no value in a column is in no range on it. */
function within(variants: number[], ranges: Range[]): number[] {
  return ranges
    .filter(({ min, max }) => min !== undefined || max !== undefined)
    .reduce(
      (kept, { column: { values }, min = -Infinity, max = Infinity }) =>
        kept.filter((i) => values[i] >= min && values[i] <= max),
      variants,
    );
}

/** The positions of the selected variants. */
export function selectedIn(
  results: Pick<Results, 'all' | 'verdicts'>,
  { ranges, verdicts }: Selection,
): number[] {
  const inRanges = within(results.all, ranges);
  return verdicts.length ? inRanges.filter((i) => verdicts.includes(results.verdicts[i])) : inRanges;
}

export type Groups = [Verdict, number[]][];

/** Some variants by their verdicts, in the order to draw them: failures on top, and under them those that meet the limits. */
export function byVerdict({ verdicts, present }: Results, variants: number[]): Groups {
  return [...present.filter((verdict) => !isFailure(verdict)).reverse(), ...present.filter(isFailure)]
    .map((verdict): Groups[number] => [verdict, variants.filter((i) => verdicts[i] === verdict)])
    .filter(([, members]) => members.length > 0);
}

/** What each linked view is given. */
export interface Linked {
  results: Results;
  selection: Selection;
  selected: number[];
  /** The selected variants by their verdicts. */
  groups: Groups;
}

export function linkedBy(results: Results, selection: Selection): Linked {
  const selected = selectedIn(results, selection);
  return { results, selection, selected, groups: byVerdict(results, selected) };
}
