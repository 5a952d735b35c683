// A study's variants by columns, as the charts of Explore and Compare read them.
import type { Verdict } from '@spandrel/store';
import type { Layout } from '@spandrel/study';
import type { Answers } from '../api/client';
import { extentOf } from '../charts/toScale';
import { formatNumber, type Measure } from '../text/format';

export interface Column extends Measure {
  name: string;
  group: 'Inputs' | 'Outputs';
  /** One for each variant, NaN where it has none. With `choices`, they are positions among those. */
  values: Float64Array;
  choices?: string[];
  extent: [number, number];
  /** Those that give its largest value four digits; none for whole numbers. */
  decimals: number;
}

export interface Results {
  study: string;
  layout: Layout;
  count: number;
  inputs: Column[];
  outputs: Column[];
  /** The inputs, then the outputs. */
  columns: Column[];
  /** The outputs that are limited or headlines. */
  leading: Column[];
  verdicts: Verdict[];
  reasons: string[];
}

type Packed = Answers['results']['columns'];

function unpack(base64: string): Float64Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Float64Array(bytes.buffer);
}

function textsOf({ values, choices = [] }: Packed['verdict']): string[] {
  return Array.from(unpack(values), (position) => choices[position]);
}

export function resultsOf({ study, layout, quantities, verdict, reason }: Packed): Results {
  const columnsOf = (group: Column['group'], list: (Measure & { name: string })[]): Column[] =>
    list.map(({ name, label: long, unit }) => {
      const [label] = long.split(';');
      const values = unpack(quantities[name].values);
      const extent = extentOf(values);
      const size = Math.max(...extent.map(Math.abs));
      const decimals = values.some((value) => value % 1) ? Math.max(0, 3 - Math.floor(Math.log10(size))) : 0;
      // Two analyses, or two items of a list, may use the same words.
      const words = list.filter((each) => each.label === long).length > 1 ? `${label} [${name}]` : label;
      return {
        name,
        label: words,
        unit,
        group,
        values,
        choices: quantities[name].choices,
        extent,
        decimals,
      };
    });
  const [inputs, outputs] = [columnsOf('Inputs', layout.inputs), columnsOf('Outputs', layout.outputs)];
  const limited = outputs.filter(({ name }) => layout.limits.some(({ output }) => output === name));
  const leading = [...new Set([...limited, ...outputs.filter((_, i) => layout.outputs[i].headline)])];
  const verdicts = textsOf(verdict) as Verdict[];
  return {
    study,
    layout,
    count: verdicts.length,
    inputs,
    outputs,
    columns: [...inputs, ...columnsOf('Inputs', layout.derived), ...outputs],
    leading: leading.length ? leading : outputs.slice(0, 3),
    verdicts,
    reasons: textsOf(reason),
  };
}

export function cellOf({ values, choices }: Column, variant: number): string | number {
  return choices ? choices[values[variant]] : values[variant];
}

/** With the column's decimals, so that its figures line up, unless that would leave under two digits. */
export function formatCell({ values, choices, decimals }: Column, variant: number): string {
  const value = values[variant];
  if (choices) return choices[value];
  const fits = decimals > 0 && decimals < 8 && (value === 0 || Math.abs(value) >= 10 ** (1 - decimals));
  return fits ? value.toFixed(decimals).replace('-', '−') : formatNumber(value);
}

export function describeCell(column: Column, variant: number): string {
  return `${column.label}: ${formatCell(column, variant)} ${column.unit}`;
}

/** The limits that can be drawn against a column, which holds means over the records. */
export function limitsOn({ limits, records }: Layout, name: string): number[] {
  return limits
    .filter(({ output, over }) => output === name && (over === 'mean' || records.length < 2))
    .flatMap(({ min, max }) => [min, max].filter((bound) => bound !== undefined));
}
