// How rows of numbers are laid out: in columns, as one series that runs across, or as pairs of time and value.
import { badInput } from '@spandrel/base';
import { measuredBy } from '../accelerationUnit';
import type { Line } from '../lines';
import { checkLastNumber, parseValue } from '../numbers';
import { plainLetters, TIME } from '../words';
import { parseHeadings, type Heading } from './headings';
import { checkLastRow, readRows, splitColumns, usualWidth } from './readColumns';

export interface Column extends Heading {
  values: number[];
}

interface Series {
  /** Without the time, and without a column that counts the rows. */
  columns: Column[];
  time?: Column & { lines: Line[] };
  /** All the numbers as one series, where they might be that and not columns. */
  across?: Column;
}

export function rises(values: number[]): boolean {
  return values.filter((value, i) => value > values[i - 1]).length >= 0.9 * (values.length - 1);
}

function isTime({ name, unit }: Heading): boolean {
  return unit ? measuredBy(unit) === 'time' : TIME.exec(plainLetters(name))?.[0] === plainLetters(name);
}

/** Whether numbers go up and down and below zero, as no times do. */
function swings(values: number[]): boolean {
  const share = (holds: (value: number, i: number) => boolean): number =>
    values.filter(holds).length / values.length;
  return (
    share((value) => value < 0) > 0.05 &&
    share((value, i) => value < values[i - 1]) > 0.1 &&
    share((value, i) => value > values[i - 1]) > 0.1
  );
}

function isCounter(column: Column): boolean {
  return !isTime(column) && column.values.every((value, i) => value === column.values[0] + i);
}

/** Whether rows of several numbers are one series: then neighbours in a row differ less than those in a column. */
function runsAcross(series: number[], width: number): boolean {
  const roughness = (lag: number): number =>
    series.reduce((sum, value, i) => sum + (value - (series[i - lag] ?? value)) ** 2, 0);
  return width >= 4 && roughness(1) < 0.5 * roughness(width);
}

/** Refuses a count that stands over a single column, and would be read as its first sample. */
function checkNoCount(values: number[], data: Line[]): void {
  const at = values.slice(0, 2).findIndex((value) => value > 10 && [1, 2].includes(values.length - value));
  if (at >= 0)
    throw badInput(
      `line ${data[at].number}: ${values[at]} looks like the number of points; leave only the samples`,
    );
}

/** Older files hold several pairs of time and value on a line. They are given a row each. */
function inPairs(rows: string[][], lines: Line[]): [string[][], Line[]] | undefined {
  const [first, , second] = rows[0].map(parseValue);
  if (!(second > first) || rows.some(({ length }) => length % 2)) return undefined;
  const pairs = rows.map((row) => row.flatMap((time, i) => (i % 2 ? [] : [[time, row[i + 1]]])));
  const times = pairs.flat().map(([time]) => parseValue(time));
  if (times.length < 20 || !rises(times)) return undefined;
  return [pairs.flat(), pairs.flatMap((row, i) => row.map(() => lines[i]))];
}

/** `points` is the number of samples, if the header gives it. */
export function findSeries(header: Line[], data: Line[], points?: number): Series {
  const written = readRows(data);
  const [rows, lines] = inPairs(written, data) ?? [written, data];
  const width = usualWidth(rows);
  const endsShort = rows.length > 2 && rows[rows.length - 1].length < width;
  const split = splitColumns(endsShort ? rows.slice(0, -1) : rows, lines, width);
  const words = parseHeadings(header, width);
  // A title may have as many words as a row has numbers, and "time" among them.
  const headings = words?.some((word, i) => isTime(word) && swings(split[i])) ? undefined : words;
  const all = split.map((values, i): Column => ({ name: '', ...headings?.[i], values }));
  const isOneRow = rows.length === 1 && width >= 4;
  const columns = width > 1 && !isOneRow && isCounter(all[0]) ? all.slice(1) : all;
  const risesFirst = columns.length > 1 && !isOneRow && rises(columns[0].values);
  const time = columns.find(isTime) ?? (risesFirst ? columns[0] : undefined);

  const numbers = !time && columns === all && width > 1 ? rows.flat() : undefined;
  const values = numbers?.map(parseValue) ?? [];
  const isSeries = isOneRow || (endsShort && width >= 4) || points === values.length;
  if (numbers && (isSeries || runsAcross(values, width))) {
    checkLastNumber(numbers, lines.at(-1));
    return { columns: [{ name: '', values }] };
  }
  // A short last row is then a cut, which this refuses.
  if (endsShort) splitColumns(rows, lines, width);
  checkLastRow(rows, lines);
  if (width === 1) checkNoCount(all[0].values, lines);
  return {
    columns: columns.filter((column) => column !== time),
    time: time && { ...time, lines },
    across: numbers && !headings && !points ? { name: 'rows', values } : undefined,
  };
}
