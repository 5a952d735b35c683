// Saltelli's estimator for the first-order index, and Jansen's for the total.
import { seededRandom } from '@spandrel/base';
import { unitSamples } from '@spandrel/study';
import { mean, quantile } from 'simple-statistics';
import type { Estimate } from '../Estimate';

const RESAMPLES = 200;

export interface Indices {
  /** The share of the variance that the input causes alone. */
  first: Estimate;
  /** The share in which it has any part. */
  total: Estimate;
}

/** A function's values at the samples A and B, and at A with one column from B, about their mean. */
interface Columns {
  a: number[];
  b: number[];
  mixed: number[];
}

function estimate({ a, b, mixed }: Columns, rows: Uint32Array): { first: number; total: number } {
  let [sum, squares, first, total] = [0, 0, 0, 0];
  for (const i of rows) {
    sum += a[i] + b[i];
    squares += a[i] * a[i] + b[i] * b[i];
    first += b[i] * (mixed[i] - a[i]);
    total += (a[i] - mixed[i]) ** 2 / 2;
  }
  // The variance, times the number of rows.
  const spread = squares / 2 - sum ** 2 / (4 * rows.length);
  return spread > 0 ? { first: first / spread, total: total / spread } : { first: 0, total: 0 };
}

function withIntervals(columns: Columns, [all, ...resamples]: Uint32Array[]): Indices {
  const whole = estimate(columns, all);
  const again = resamples.map((rows) => estimate(columns, rows));
  const share = (index: number): number => Math.min(1, Math.max(0, index));
  const interval = (kind: keyof Indices): Estimate => {
    const indices = again.map((each) => each[kind]);
    const [low, high] = quantile(indices, [0.025, 0.975]).map(share);
    return { value: share(whole[kind]), low, high };
  };
  return { first: interval('first'), total: interval('total') };
}

/** For each of a function's outputs, the indices of each input, uniform on 0 to 1, with 95 % bootstrap intervals. */
export function sobolIndices(
  model: (point: number[]) => number[],
  { dimensions, samples, seed }: { dimensions: number; samples: number; seed: number },
): Indices[][] {
  const pairs = [...unitSamples.sobol({ count: samples, dimensions: 2 * dimensions, seed })];
  const pointsA = pairs.map((pair) => pair.slice(0, dimensions));
  const pointsB = pairs.map((pair) => pair.slice(dimensions));
  const [a, b] = [pointsA, pointsB].map((points) => points.map(model));
  const mixed = Array.from({ length: dimensions }, (_, d) =>
    pointsA.map((point, i) => model(point.with(d, pointsB[i][d]))),
  );
  const random = seededRandom(seed);
  const all = new Uint32Array(samples).map((_, i) => i);
  const rows = [all, ...Array.from({ length: RESAMPLES }, () => all.map(() => random() * samples))];
  return a[0].map((_, output) => {
    const centre = mean([...a, ...b].map((values) => values[output]));
    const column = (table: number[][]): number[] => table.map((values) => values[output] - centre);
    return mixed.map((table) => withIntervals({ a: column(a), b: column(b), mixed: column(table) }, rows));
  });
}
