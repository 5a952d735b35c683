// The lines of a record file, and ways to find things in its header.
import { badInput, MOST } from '@spandrel/base';

export interface Line {
  /** From 1. */
  number: number;
  text: string;
}

/** A header's lines are matched only this far. */
const HEADER_WIDTH = 300;

/** The lines that hold anything, without the empty cells and the quotes that a spreadsheet leaves on them. */
export function splitLines(written: string): Line[] {
  const text = written.replaceAll('\u00a0', ' ');
  const lines: Line[] = [];
  for (let start = 0, number = 1; start < text.length; number++) {
    const found = text.indexOf('\n', start);
    const next = found < 0 ? text.length : found;
    let end = next;
    while (end > start && ' \t,;'.includes(text[end - 1])) end--;
    if (end > start) lines.push({ number, text: text.slice(start, end).replace(/^"([^"]*)"$/, '$1') });
    if (lines.length > MOST.recordPoints + 1000)
      throw badInput(`it has more than ${MOST.recordPoints} points`);
    start = next + 1;
  }
  return lines;
}

export function fits(pattern: RegExp, { text }: Line): boolean {
  return pattern.test(text.slice(0, HEADER_WIDTH));
}

/** The groups of the first line that fits. */
export function find(lines: Line[], pattern: RegExp): string[] | undefined {
  return lines
    .find((line) => fits(pattern, line))
    ?.text.slice(0, HEADER_WIDTH)
    .match(pattern)
    ?.slice(1);
}

/** A header's number, with either decimal mark. It is undefined if there is none. */
export function headerNumber(text: string | undefined): number | undefined {
  const match = /^\s*[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?/i.exec(text ?? '');
  return match ? Number(match[0].replace(',', '.')) : undefined;
}

/** A positive number that the header must give. */
export function stated(text: string | undefined, what: string): number {
  const value = headerNumber(text);
  if (!value || value < 0) throw badInput(`its header does not give ${what}`);
  return value;
}

/** The parts of a file that each start with a line that fits. What comes before the first is a title. */
export function splitSections(lines: Line[], start: RegExp): Line[][] {
  const starts = lines.flatMap((line, i) => (fits(start, line) ? [i] : []));
  return starts.map((from, i) => lines.slice(from, starts[i + 1]));
}

/** The lines after the first that fits, and before the next that fits `end`. */
export function after(lines: Line[], start: RegExp, end?: RegExp): Line[] {
  const at = lines.findIndex((line) => fits(start, line));
  if (at < 0) throw badInput(`it is cut off in its header, after line ${lines.at(-1)?.number}`);
  const stop = end ? lines.findIndex((line, i) => i > at && fits(end, line)) : -1;
  return lines.slice(at + 1, stop < 0 ? undefined : stop);
}
