import type { EChartsOption } from 'echarts';
import type { Measure } from '../text/format';
import type { Size } from './Chart';
import { axisOption, TICK_STYLE, tickLabel } from './parts';

export function findExtent(values: ArrayLike<number | null>): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value === null) continue;
    if (value < least) least = value;
    if (value > most) most = value;
  }
  return least <= most ? [least, most] : [0, 1];
}

/** A grid and two axes of one scale, on which some points just fit. */
export function toScale(
  { width, height }: Size,
  axes: [Measure, Measure],
  points: [(number | null)[], (number | null)[]],
  top = 8,
): EChartsOption {
  const grid = { left: 48, right: 10, top, bottom: 42, outerBoundsMode: 'none' } as const;
  const pixels = [width - grid.left - grid.right, height - grid.top - grid.bottom];
  const extents = points.map(findExtent);
  const perPixel = 1.08 * Math.max(...extents.map(([from, to], i) => (to - from) / pixels[i])) || 1;
  const [xAxis, yAxis] = extents.map(([from, to], i) =>
    axisOption(axes[i], {
      min: (from + to - perPixel * pixels[i]) / 2,
      max: (from + to + perPixel * pixels[i]) / 2,
      nameGap: i ? 32 : 26,
      splitNumber: Math.max(2, Math.round(pixels[i] / 60)),
      splitLine: { show: false },
      axisLabel: { ...TICK_STYLE, formatter: tickLabel, showMinLabel: false, showMaxLabel: false },
    }),
  );
  return { grid, xAxis, yAxis };
}
