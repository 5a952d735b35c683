// Rows of numbers, whatever separates them and whichever decimal mark they have.
import { badInput } from '@spandrel/base';
import type { Line } from '../lines';
import { checkLastNumber, parseValue, wordsToNumbers } from '../numbers';

const GROUPED = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** Whether 12,5 is one number. It is two only where nothing else separates, and the first counts up like a time. */
function hasDecimalCommas(lines: Line[]): boolean {
  const some = (pattern: RegExp): boolean => lines.some(({ text }) => pattern.test(text));
  if (!some(/\d,\d|(^|[\s;-]),\d/) || some(/\./)) return false;
  if (some(/[;"]|\d\s+[-+,\d]/)) return true;
  const counts =
    lines.length > 3 && lines.every(({ text }, i) => i === 0 || parseInt(text) > parseInt(lines[i - 1].text));
  return !counts && !some(/,[^,]*,/);
}

/** Refuses whole numbers such as 981 and 1,045, whose mark would be taken for a decimal one. */
function checkNoThousands(rows: string[][], lines: Line[]): void {
  for (let i = 0; i < rows[0]?.length; i++) {
    if (!rows.every((row) => GROUPED.test(row[i]) || /^-?\d{1,3}$/.test(row[i]))) continue;
    const whole = rows.filter((row) => !GROUPED.test(row[i]));
    const at = rows.findIndex((row) => GROUPED.test(row[i]));
    if (at >= 0 && whole.length >= rows.length / 2 && whole.some((row) => Math.abs(Number(row[i])) >= 100))
      throw badInput(
        `line ${lines[at].number}: its thousands seem to be grouped; write numbers without that`,
      );
  }
}

/** Each line's numbers, as text with a decimal point. */
export function readRows(lines: Line[]): string[][] {
  const decimalCommas = hasDecimalCommas(lines);
  // A first row whose last cells are empty may show no separator.
  const separator = [';', ...(decimalCommas ? [] : [',']), '|'].find((each) =>
    lines.slice(0, 3).some(({ text }) => text.includes(each)),
  );
  const rows = lines.map((line) => {
    // Quotes keep decimal commas apart from the commas between cells.
    const quoted = decimalCommas && line.text.includes('"') && !/[;\t]/.test(line.text);
    const cells = quoted
      ? (line.text.match(/"[^"]*"|[^,\s]+/g) ?? [])
      : separator
        ? line.text.replace(/^[\s;,|]+/, '').split(separator)
        : [line.text];
    const words = cells.flatMap((cell) => cell.replaceAll('"', '').trim().split(/\s+/));
    return wordsToNumbers(decimalCommas ? words.map((word) => word.replace(',', '.')) : words, line);
  });
  checkNoThousands(rows, lines);
  return rows;
}

/** How many numbers most of the first rows hold. The last row of all may be short, and is not counted. */
export function usualWidth(rows: string[][]): number {
  const widths = rows.slice(0, Math.min(20, rows.length - 1) || 1).map(({ length }) => length);
  const count = (width: number): number => widths.filter((each) => each === width).length;
  return widths.reduce((best, width) => (count(width) > count(best) ? width : best));
}

/** The columns of rows that are all `width` numbers long. */
export function splitColumns(rows: string[][], lines: Line[], width: number): number[][] {
  const odd = rows.findIndex((row) => row.length !== width);
  if (odd >= 0) {
    const lack = odd === rows.length - 1 ? 'it is cut off; ' : 'a cell is empty or missing; ';
    const cause = rows[odd].length < width ? lack : '';
    throw badInput(
      `line ${lines[odd].number}: ${cause}expected ${width} number${width > 1 ? 's' : ''}, found ${rows[odd].length}`,
    );
  }
  return Array.from({ length: width }, (_, i) => rows.map((row) => parseValue(row[i])));
}

export function checkLastRow(rows: string[][], lines: Line[]): void {
  checkLastNumber(
    rows.slice(-200).map((row) => row[row.length - 1]),
    lines.at(-1),
  );
}

export function readColumns(lines: Line[], width: number): number[][] {
  const rows = readRows(lines);
  const columns = splitColumns(rows, lines, width);
  checkLastRow(rows, lines);
  return columns;
}
