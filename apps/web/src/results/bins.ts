import { tickLabel } from '../charts/parts';
import { findExtent } from '../charts/toScale';
import { formatNumber } from '../text/format';

export interface Bin {
  /** Its one value, or its range. */
  label: string;
  /** Its one value, or the middle of its range. */
  middle: number;
  /** The least and the most of its values, both included. */
  from: number;
  to: number;
}

export interface Binning {
  bins: Bin[];
  /** Whether each bin is one value. */
  exact: boolean;
  /** The bin of each value; -1 for NaN. */
  positions: Int16Array;
}

function distinctValues(values: Float64Array, most: number): number[] | undefined {
  const levels = new Set<number>();
  for (const value of values) if (!Number.isNaN(value) && levels.add(value).size > most) return undefined;
  return [...levels].sort((a, b) => a - b);
}

/** The first round number that is not much below a step. */
export function roundUp(step: number): number {
  const power = 10 ** Math.floor(Math.log10(step));
  return power * ([1, 2, 2.5, 5].find((factor) => factor * power >= 0.85 * step) ?? 10);
}

/** So many steps, without the last digits that binary fractions add. */
export function multiple(steps: number, step: number): number {
  return Number((steps * step).toPrecision(12));
}

/** One bin for each value if there are at most `mostLevels` of them, or else about `count` round ranges. */
export function makeBins(
  { values, choices }: { values: Float64Array; choices?: string[] },
  mostLevels: number,
  count: number,
): Binning {
  const levels = distinctValues(values, choices ? Infinity : mostLevels);
  if (levels) {
    const positions = new Map(levels.map((level, position) => [level, position]));
    return {
      exact: true,
      bins: levels.map((level) => ({
        label: choices?.[level] ?? formatNumber(level),
        middle: level,
        from: level,
        to: level,
      })),
      positions: new Int16Array(values.length).map((_, i) => positions.get(values[i]) ?? -1),
    };
  }
  const [least, most] = findExtent(values);
  const width = roundUp((most - least) / count) || 1;
  const start = width * Math.floor(least / width);
  const length = Math.max(1, Math.ceil((most - start) / width));
  const edge = (i: number): string => tickLabel(start + i * width);
  const bins = Array.from({ length }, (_, i) => ({
    label: `${edge(i)} to ${edge(i + 1)}`,
    middle: Number((start + (i + 0.5) * width).toPrecision(12)),
    from: Infinity,
    to: -Infinity,
  }));
  const positions = new Int16Array(values.length).map((_, i) => {
    const value = values[i];
    if (Number.isNaN(value)) return -1;
    const position = Math.max(0, Math.min(length - 1, Math.floor((value - start) / width)));
    const bin = bins[position];
    bin.from = Math.min(bin.from, value);
    bin.to = Math.max(bin.to, value);
    return position;
  });
  return { exact: false, bins, positions };
}
