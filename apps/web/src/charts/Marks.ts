import type { EChartsType } from './echarts';

/** CSS pixels from a chart's upper left corner. */
export type Pixel = [x: number, y: number];

/**
 * What a selection changes in a chart. It is painted on a canvas under the axes, so that ECharts, which keeps an object
 * for each mark and lays out the whole chart for any change, has nothing to draw again.
 */
export interface Marks {
  paint(pen: CanvasRenderingContext2D, chart: EChartsType): void;
  /** The mark under the pointer: the lines of its tooltip, and what a click does. */
  at?(pixel: Pixel, chart: EChartsType): { lines: string[]; choose(): void } | undefined;
}

/** @param ratio The canvas's pixels to one of the chart's. */
export function paintMarks(canvas: HTMLCanvasElement, marks: Marks, chart: EChartsType, ratio: number): void {
  canvas.width = Math.round(ratio * chart.getWidth());
  canvas.height = Math.round(ratio * chart.getHeight());
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  pen.scale(ratio, ratio);
  marks.paint(pen, chart);
}

/** A linear axis, on which a value lies at `origin + step * value` pixels. */
export interface Scale {
  origin: number;
  step: number;
}

/** The scales of a chart's x and y axes. */
export function pixelScales(chart: EChartsType): Scale[] {
  const [zero, one] = [0, 1].map((value) => chart.convertToPixel({ gridIndex: 0 }, [value, value]));
  return zero.map((origin, axis) => ({ origin, step: one[axis] - origin }));
}
