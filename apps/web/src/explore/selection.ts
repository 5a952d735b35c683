// The selection that links Explore's charts: a range on any columns, and a choice of verdicts.
import { multiple } from '../results/bins';
import { countFailed, describeFailed } from '../results/failures';
import type { Column, Results } from '../results/Results';
import { isFailure, VERDICTS, type Verdict } from '../results/verdicts';
import { formatRange } from '../text/format';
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

export function isBounded({ min, max }: Range): boolean {
  return min !== undefined || max !== undefined;
}

/** The variants within ranges, and the failed ones that are outside none but lack a value in some. */
export function applyRanges(
  { all, verdicts }: Pick<Results, 'all' | 'verdicts'>,
  ranges: Range[],
): { inside: number[]; unjudged: number[] } {
  const bounded = ranges.filter(isBounded);
  const possible = bounded.reduce(
    (kept, { column: { values }, min = -Infinity, max = Infinity }) =>
      kept.filter((i) => !(values[i] < min || values[i] > max)),
    all,
  );
  const inside = bounded.reduce(
    (kept, { column }) => kept.filter((i) => !Number.isNaN(column.values[i])),
    possible,
  );
  const lacksValue = (i: number): boolean => bounded.some(({ column }) => Number.isNaN(column.values[i]));
  const unjudged =
    inside.length < possible.length ? possible.filter((i) => isFailure(verdicts[i]) && lacksValue(i)) : [];
  return { inside, unjudged };
}

/** A failed variant that the ranges cannot judge is selected only when its outcome is chosen. */
export function applySelection(
  results: Pick<Results, 'all' | 'verdicts'>,
  { ranges, verdicts }: Selection,
): Pick<Linked, 'selected' | 'unjudged'> {
  const { inside, unjudged } = applyRanges(results, ranges);
  if (verdicts.length === 0) return { selected: inside, unjudged };
  const chosen = inside.concat(unjudged).filter((i) => verdicts.includes(results.verdicts[i]));
  return { selected: chosen.sort((a, b) => a - b), unjudged: [] };
}

export function describeSelection({ ranges, verdicts }: Selection): string[] {
  const filters = [
    ...ranges.filter(isBounded).map(({ column: { label, unit, choices }, min, max }) => {
      const chosen = choices?.filter((_, i) => i >= (min ?? 0) && i <= (max ?? Infinity));
      return `${label} ${chosen?.join(' or ') ?? formatRange(min, max)} ${unit}`.trim();
    }),
    verdicts.map((verdict) => VERDICTS[verdict as Verdict]?.label ?? verdict).join(' or '),
  ].filter(Boolean);
  return filters.length ? [`only ${filters.join('; ')}`] : [];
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
  /** Failed variants that a range on an output can neither take in nor rule out. They are still counted as failures. */
  unjudged: number[];
  /** The selected variants by their verdicts. */
  groups: Groups;
}

/** For a chart's note: how many of the variants that it stands for failed. */
export function failureNote({ results, selected, unjudged }: Linked): string {
  const failed = describeFailed(
    countFailed(results, selected) + unjudged.length,
    selected.length + unjudged.length,
  );
  return failed && `${failed}.`;
}

export function linkedBy(results: Results, selection: Selection): Linked {
  const { selected, unjudged } = applySelection(results, selection);
  return { results, selection, selected, unjudged, groups: byVerdict(results, selected) };
}
