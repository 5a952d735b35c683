import type { Binning } from '../results/bins';
import { soundValue } from '../results/failures';
import type { Column, Results } from '../results/Results';
import { isAcceptable, isFailure } from '../results/verdicts';

export interface HeatCell {
  column: number;
  row: number;
  count: number;
  meeting: number;
  failed: number;
  /** Over the variants that have a value and did not fail; NaN if none has. */
  mean: number;
}

/** The cells that hold some of the variants. */
export function heatCells(
  results: Pick<Results, 'verdicts'>,
  variants: number[],
  [across, up]: Binning[],
  output: Pick<Column, 'values' | 'group'>,
): HeatCell[] {
  const { verdicts } = results;
  const rows = up.bins.length;
  const [count, meeting, failed, valued, sum] = [0, 0, 0, 0, 0].map(
    () => new Float64Array(across.bins.length * rows),
  );
  for (let k = 0; k < variants.length; k++) {
    const i = variants[k];
    if (across.positions[i] < 0 || up.positions[i] < 0) continue;
    const cell = across.positions[i] * rows + up.positions[i];
    count[cell]++;
    if (isAcceptable(verdicts[i])) meeting[cell]++;
    else if (isFailure(verdicts[i])) failed[cell]++;
    const value = soundValue(results, output, i);
    if (Number.isNaN(value)) continue;
    sum[cell] += value;
    valued[cell]++;
  }
  return [...count.keys()]
    .filter((cell) => count[cell] > 0)
    .map((cell) => ({
      column: Math.floor(cell / rows),
      row: cell % rows,
      count: count[cell],
      meeting: meeting[cell],
      failed: failed[cell],
      mean: sum[cell] / valued[cell],
    }));
}

/** The sides that bound some cells, each as [x1, y1, x2, y2], with a cell's middle at its column and row. */
export function traceOutline(cells: Pick<HeatCell, 'column' | 'row'>[]): number[][] {
  const inside = new Set(cells.map(({ column, row }) => `${column},${row}`));
  const directions = [
    [1, 0],
    [-1, 0],
    [0, 1],
    [0, -1],
  ];
  return cells.flatMap(({ column, row }) =>
    directions
      .filter(([dx, dy]) => !inside.has(`${column + dx},${row + dy}`))
      .map(([dx, dy]) => [
        column + (dx - dy) / 2,
        row + (dy - dx) / 2,
        column + (dx + dy) / 2,
        row + (dy + dx) / 2,
      ]),
  );
}
