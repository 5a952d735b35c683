// Columns of numbers or CSV, under any header or none: perhaps a time, and one or more accelerations.
import { badInput, unitFactor } from '@spandrel/base';
import { measuresOf } from '../accelerationUnit';
import { factsIn, headingsOf, type Heading } from '../columns/headings';
import { checkLastRow, columnsOf, readRows } from '../columns/readColumns';
import { stepOf } from '../columns/stepOf';
import { find, fits, type Line } from '../lines';
import { NotARecord, requireAcceleration } from '../NotARecord';
import { checkCount, checkLastNumber, numbersInWord, valueOf } from '../numbers';
import type { Channel, RecordFormat } from '../RecordFormat';

const HEADER_WITHIN = 200;

interface Column extends Heading {
  values: number[];
}

/** A missing value counts as data, so that it is refused and not passed over as a title. */
function isData({ text }: Line): boolean {
  const words =
    text
      .slice(0, 300)
      .match(/[^\s;,|"]+/g)
      ?.slice(0, 4) ?? [];
  return words.every(
    (word) => numbersInWord(word) ?? /^([-+]?(nan|inf\w*)|#\w.*[!?]|#?n\/a|\*{5,10})$/i.test(word),
  );
}

function split(lines: Line[]): { header: Line[]; data: Line[] } {
  // A year alone may be a title, but no title starts with a fraction.
  const start = lines
    .slice(0, HEADER_WITHIN)
    .findIndex(
      (line, i) => isData(line) && (isData(lines[i + 1] ?? line) || !/^\s*[1-9]\d*$/.test(line.text)),
    );
  if (start < 0) throw new NotARecord('it is in no known format, and has no columns of numbers');
  const end = lines.findLastIndex((line) => /\d/.test(line.text) || isData(line)) + 1;
  return {
    header: lines.slice(0, start),
    data: lines.slice(start, end).filter((line) => !fits(/^\s*(#\s|%|!|\/\/)/, line)),
  };
}

function rises({ values }: Column): boolean {
  return values.filter((value, i) => value > values[i - 1]).length >= 0.9 * (values.length - 1);
}

function isTime({ name, unit }: Heading): boolean {
  return unit ? measuresOf(unit) === 'time' : /^(t|time|zeit|tiempo|temps|tempo|zaman)$/i.test(name);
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

function accelerationsAmong(columns: Column[], header: Line[]): Column[] {
  const isOther = ({ name, unit }: Column): boolean =>
    unit ? measuresOf(unit) !== 'acceleration' : /^(vel|dis)/i.test(name) && !/acc/i.test(name);
  const accelerations = columns.filter((column) => !isOther(column));
  if (accelerations.length === 0) {
    const [{ name, unit }] = columns;
    requireAcceleration(
      unit
        ? `${name} in ${unit}, a ${measuresOf(unit)}`
        : name.replace(/^vel$/i, 'velocity').replace(/^disp?$/i, 'displacement'),
    );
    throw new NotARecord(`its column "${name}" is not an acceleration`);
  }
  if (!accelerations.some(({ unit }) => unit) && !find(header, /(acc)/i))
    requireAcceleration(
      find(header, /(.*\b(?:velocity|displacement)\b.*)/i)?.[0].replace(/.*(wave|peak|vs30).*/i, '') ?? '',
    );
  return accelerations;
}

export const plain: RecordFormat = {
  name: 'columns',
  mark: /^/,
  read(lines) {
    const { header, data } = split(lines);
    if (find(header.slice(-2), /^\W*(period|freq)/i))
      throw new NotARecord('it holds a spectrum, not acceleration over time');
    const rows = readRows(data);
    const width = rows[0].length;
    const headings = headingsOf(header, width);
    const { unit, dt, points, component } = factsIn(header);
    const channel = (column: Column, step = dt): Channel => {
      if (points) checkCount(column.values.length, points);
      return { ...column, unit: column.unit ?? unit, dt: step };
    };

    const full = rows.length > 2 && rows[rows.length - 1].length < width ? rows.slice(0, -1) : rows;
    const columns = columnsOf(full, data, width).map((values, i) => ({ name: '', ...headings?.[i], values }));
    const isCounter = (column: Column): boolean =>
      !isTime(column) && column.values.every((value, i) => value === column.values[0] + i);
    const measured = width > 1 ? columns.filter((column, i) => i > 0 || !isCounter(column)) : columns;
    const time =
      measured.find(isTime) ?? (measured.length > 1 && rises(measured[0]) ? measured[0] : undefined);

    const numbers = time || measured.length < width || width === 1 ? [] : rows.flat();
    const across = { name: 'rows', values: numbers.map(valueOf) };
    if (
      numbers.length > 0 &&
      ((full !== rows && width >= 4) || runsAcross(across.values, width) || points === numbers.length)
    ) {
      checkLastNumber(numbers, data.at(-1));
      return accelerationsAmong([{ ...across, name: component ?? '' }], header).map((column) =>
        channel(column),
      );
    }
    if (full !== rows) columnsOf(rows, data, width);
    checkLastRow(rows, data);
    if (width === 1) checkNoCount(columns[0].values, data);

    const series = measured.filter((column) => column !== time);
    if (series.length === 0) throw new NotARecord('it has times, but no accelerations');
    const step = time && rows.length > 1 ? stepOf(time.values, data) * unitFactor(time.unit ?? 's', 's') : dt;
    if (dt && step && Math.abs(step / dt - 1) > 1e-3)
      throw badInput(`its header says a step of ${dt} s, but its times are ${step} s apart`);
    const channels = accelerationsAmong(series, header).map((column) => channel(column, step));
    if (channels.length === 1) return [{ ...channels[0], name: component ?? channels[0].name }];
    return numbers.length > 0 && !headings && !points ? [...channels, channel(across)] : channels;
  },
};
