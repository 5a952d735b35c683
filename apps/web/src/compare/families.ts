import { colourAt } from '../charts/palette';
import { makeBins } from '../results/bins';
import { countFailed, soundValue } from '../results/failures';
import { limitsOn, undrawnLimits, type Column, type Results } from '../results/Results';
import { isAcceptable } from '../results/verdicts';

/** A study, or a group of its variants. */
export interface Family {
  name: string;
  colour: string;
  results: Results;
  variants: number[];
  /** How many of those. */
  failed: number;
}

const [MOST_GROUPS, RANGES] = [8, 4];

/** Whether columns of two studies hold one quantity. An input of one may have the name of an output of the other. */
export function isSame(one: Column, other: Column): boolean {
  return (
    one.output === other.output &&
    one.level === other.level &&
    (one.output !== undefined || one.name === other.name)
  );
}

export function matchingColumn({ columns }: Results, wanted: Column): Column | undefined {
  return columns.find((column) => isSame(column, wanted));
}

/** Each study as a family or, where it varies the input `by`, as one for each value or range of that. */
export function splitIntoFamilies(studies: Results[], by: string): Family[] {
  return studies
    .flatMap((results) => {
      const { all } = results;
      const input = results.inputs.find(({ name }) => name === by);
      if (!input) return [{ name: results.study, results, variants: all }];
      const { bins, positions } = makeBins(input, MOST_GROUPS, RANGES);
      return bins.map(({ label }, bin) => ({
        name: `${studies.length > 1 ? `${results.study}, ` : ''}${input.name} ${label} ${input.unit}`.trim(),
        results,
        variants: all.filter((i) => positions[i] === bin),
      }));
    })
    .filter(({ variants }) => variants.length > 0)
    .map((family, position) => ({
      ...family,
      colour: colourAt(position),
      failed: countFailed(family.results, family.variants),
    }));
}

/** One for each of a family's variants, NaN where it has none or has failed. */
export function familyValues({ results, variants }: Family, wanted: Column): Float64Array {
  const column = matchingColumn(results, wanted);
  return Float64Array.from(variants, (i) =>
    !column || column.choices ? NaN : soundValue(results, column, i),
  );
}

/** Of the variants that meet the limits, the one with the least (sign 1) or the most (sign -1) of an output. */
export function bestVariant({ results, variants }: Family, output: Column, sign: number): number | undefined {
  const values = matchingColumn(results, output)?.values;
  let best: number | undefined;
  for (const i of variants) {
    if (!values || !isAcceptable(results.verdicts[i]) || Number.isNaN(values[i])) continue;
    if (best === undefined || sign * values[i] < sign * values[best]) best = i;
  }
  return best;
}

export function limitNotes(families: Family[], column: Column): string[] {
  return [...new Set(families.map(({ results }) => undrawnLimits(results.layout, column)))];
}

/** The limits on an output that every family has. */
export function commonLimits(families: Family[], column: Column): number[] {
  const each = families.map(({ results }) => limitsOn(results.layout, column));
  return each[0].filter((limit) => each.every((limits) => limits.includes(limit)));
}
