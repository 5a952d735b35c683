// A line of the number of points and the step over the samples, as DEEPSOIL and eqsig write it.
import { fits, type Line } from '../lines';
import { parseValue } from '../numbers';
import { dataLines } from './dataLines';
import { readRows } from './readColumns';

const NUMBER = String.raw`(\d+(?:[.,]\d*)?(?:e[-+]?\d+)?|[.,]\d+(?:e[-+]?\d+)?)`;
const TWO_NUMBERS = [String.raw`[\s;"]+`, String.raw`[\s;,"]+`].map(
  (separator) => new RegExp(String.raw`^[\s;,"]*${NUMBER}${separator}${NUMBER}"?$`, 'i'),
);
const FEWEST_POINTS = 10;
/** s */
const LONGEST_STEP = 0.5;

function parseCountLine({ text }: Line): { points: number; dt: number } | undefined {
  const pair = TWO_NUMBERS.map((pattern) => pattern.exec(text.slice(0, 100))).find(Boolean);
  const [dt, points] = (pair?.slice(1) ?? [])
    .map((word) => Number(word.replace(',', '.')))
    .sort((a, b) => a - b);
  return Number.isInteger(points) && points >= FEWEST_POINTS && dt > 0 && dt <= LONGEST_STEP
    ? { points, dt }
    : undefined;
}

/** The other lines, with the count and the step if the first line of numbers gives them and cannot be a row of samples. */
export function withoutCountLine(lines: Line[]): { rest: Line[]; points?: number; dt?: number } {
  const [first] = dataLines(lines).data;
  const counted = first && parseCountLine(first);
  if (!counted || first.number === lines.at(-1)?.number) return { rest: lines };
  const rest = lines.filter(({ number }) => number !== first.number);
  const { data } = dataLines(rest);
  const rows = readRows(data.slice(0, 3)).map((row) => row.map(parseValue));
  if (rows.length < 3) return { rest: lines };
  if (rows.every(({ length }) => length !== 2)) return { rest, ...counted };
  // Over two columns it could be their first row, unless the times start again beneath it.
  const [start, next] = rows.map(([time]) => time);
  const countsFirst = fits(/^[\s;,"]*[1-9]/, first);
  const startsAgain = next > start && start >= 0 && start <= (countsFirst ? 1 : counted.dt);
  const fitsCount = data.length === counted.points || Math.abs((next - start) / counted.dt - 1) < 0.01;
  return startsAgain && fitsCount ? { rest, ...counted } : { rest: lines };
}
