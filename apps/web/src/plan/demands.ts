// The peaks of each wall and each line of beams, storey by storey, as an analysis's curves give them.
import type { CurveSpec, Series } from '@spandrel/analyses';
import type { Sheet } from '../design/Sheet';

/** By the name of a wall or a door, from the ground storey up. */
export type Peaks = Map<string, number[]>;

type Curves = Pick<Sheet, 'layout' | 'curves'>;

/** A storey has the largest of the points above its foot, up to its floor. */
function byStorey({ x, y }: Series, levels: number[]): number[] {
  const inStorey = (height: number | null, storey: number): boolean =>
    height !== null && height > levels[storey] + 1e-3 && height <= levels[storey + 1] + 1e-3;
  return levels.slice(1).map((_, storey) => {
    const values = x.filter((value, i) => value !== null && inStorey(y[i], storey)) as number[];
    return values.length ? Math.max(...values) : NaN;
  });
}

/** The curves that have a series for each wall, or for each line of beams. */
export function memberCurves({ layout, curves }: Curves, suffix: 'ByWall' | 'ByLine'): CurveSpec[] {
  const specs = new Map(
    layout.analyses.flatMap((analysis) => analysis.curves).map((spec) => [spec.name, spec]),
  );
  return [...specs.values()].filter(
    ({ name }) => name.endsWith(suffix) && curves.some((task) => task.curves[name]?.length),
  );
}

/** The mean over some records. There is none if one of them has no answer, since it would look safer than the design is. */
export function meanPeaks(
  { curves }: Curves,
  curve: string,
  records: number[],
  levels: number[],
): Peaks | undefined {
  const each = records.map(
    (record) => curves.find((task) => task.record === record && task.curves[curve]?.length)?.curves[curve],
  );
  if (each.length === 0 || each.includes(undefined)) return undefined;
  const sums: Peaks = new Map();
  for (const series of (each as Series[][]).flat())
    sums.set(
      series.name,
      byStorey(series, levels).map(
        (peak, storey) => peak / each.length + (sums.get(series.name)?.[storey] ?? 0),
      ),
    );
  return sums;
}

/** In one storey, or over them all. */
export function peakIn(storeys: number[] | undefined, storey?: number): number | undefined {
  const values = (storey === undefined ? (storeys ?? []) : [storeys?.[storey]]).filter(Number.isFinite);
  return values.length ? Math.max(...(values as number[])) : undefined;
}
