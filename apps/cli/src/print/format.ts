// Numbers, durations and tables for a terminal.
import type { Layout } from '@spandrel/study';
import Table from 'cli-table3';

const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });

export function formatNumber(value: number): string {
  return Math.abs(value) >= 1000 ? whole.format(value) : String(Number(value.toPrecision(4)));
}

export function formatPercent(share: number): string {
  return `${(100 * share).toFixed(Math.abs(share) < 0.01 ? 2 : 1)} %`;
}

export function plural(count: number, noun: string): string {
  return `${whole.format(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatDuration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** A column's heading: a name over its unit. */
export function columnHeading({ name, unit }: { name: string; unit: string }): string {
  return unit ? `${name}\n(${unit})` : name;
}

export type Cell = string | number | boolean | null | undefined;

function formatCell(cell: Cell): string {
  if (typeof cell === 'number') return formatNumber(cell);
  if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
  return cell ?? '-';
}

const BORDERS = [
  'top',
  'top-mid',
  'top-left',
  'top-right',
  'bottom',
  'bottom-mid',
  'bottom-left',
  'bottom-right',
  'left',
  'left-mid',
  'mid',
  'mid-mid',
  'right',
  'right-mid',
];

export function formatTable(head: string[], rows: Cell[][]): string {
  const table = new Table({
    head,
    chars: { ...Object.fromEntries(BORDERS.map((name) => [name, ''])), middle: '  ' },
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': 0 },
    colAligns: head.map((_, column) =>
      rows.some((row) => typeof row[column] === 'number') ? 'right' : 'left',
    ),
  });
  for (const row of rows) table.push(row.map(formatCell));
  return table.toString().replace(/ +$/gm, '');
}

/** What a mean is taken over: "11 records", or "3 records at service and 11 records at mce". */
export function describeRecords({ records, levels }: Layout): string {
  if (!levels) return plural(records.length, 'record');
  const counts = levels.map(({ name }) => ({
    name,
    count: records.filter(({ level }) => level === name).length,
  }));
  return counts
    .flatMap(({ name, count }) => (count ? `${plural(count, 'record')} at ${name}` : []))
    .join(' and ');
}
