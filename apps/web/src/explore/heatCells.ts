import type { Binning } from '../results/bins';
import type { Column, Results } from '../results/Results';

export interface HeatCell {
  column: number;
  row: number;
  count: number;
  meeting: number;
  failed: number;
  /** Over the variants that have a value; NaN if none has. */
  mean: number;
}

/** The cells that hold some of the variants. */
export function heatCells(
  { verdicts }: Pick<Results, 'verdicts'>,
  variants: number[],
  [across, up]: Binning[],
  { values }: Pick<Column, 'values'>,
): HeatCell[] {
  const cells = new Map<number, HeatCell & { sum: number; valued: number }>();
  for (const i of variants) {
    const column = across.positions[i];
    const row = up.positions[i];
    const key = column * up.bins.length + row;
    let cell = cells.get(key);
    if (!cell)
      cells.set(key, (cell = { column, row, count: 0, meeting: 0, failed: 0, mean: NaN, sum: 0, valued: 0 }));
    cell.count++;
    if (verdicts[i] === 'meets') cell.meeting++;
    else if (verdicts[i] !== 'exceeds' && verdicts[i] !== 'pending') cell.failed++;
    if (Number.isNaN(values[i])) continue;
    cell.sum += values[i];
    cell.valued++;
  }
  return [...cells.values()].map(({ sum, valued, ...cell }) => ({ ...cell, mean: sum / valued }));
}

/** The sides that bound some cells, each as [x1, y1, x2, y2], with a cell's middle at its column and row. */
export function outlineOf(cells: Pick<HeatCell, 'column' | 'row'>[]): number[][] {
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
