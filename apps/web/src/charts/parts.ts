// The axes, legend and tooltip that all charts share.
import type {
  GridComponentOption,
  LegendComponentOption,
  MarkLineComponentOption,
  TooltipComponentOption,
} from 'echarts';
import { axisTitle, formatNumber, type Measure } from '../text/format';
import { FAINT, INK, LIMIT, MUTED, RULE } from './palette';

export const AXIS_STYLE = {
  nameTextStyle: { color: INK, fontSize: 11 },
  axisLine: { show: true, onZero: false, lineStyle: { color: FAINT } },
  axisTick: { show: false },
};
export const TICK_STYLE = { color: MUTED, fontSize: 11, hideOverlap: true };

export function tickLabel(value: number): string {
  return formatNumber(Math.abs(value) < 1e-14 ? 0 : value, 6);
}

/** Words have no unit. */
export function axisName(measure: Measure & { choices?: string[] }): string {
  return measure.choices && !measure.unit ? measure.label : axisTitle(measure);
}

/** A named axis: of numbers, or of `choices`, which are then given by their positions. */
export function axisOption(measure: Measure & { choices?: string[] }, extra: object = {}): object {
  const { choices } = measure;
  return {
    ...AXIS_STYLE,
    name: axisName(measure),
    nameLocation: 'middle',
    nameGap: 26,
    splitLine: { lineStyle: { color: RULE } },
    ...(choices
      ? { type: 'category', data: choices, axisLabel: { ...TICK_STYLE, width: 150, overflow: 'truncate' } }
      : { type: 'value', splitNumber: 4, axisLabel: { ...TICK_STYLE, formatter: tickLabel } }),
    ...extra,
  };
}

export function gridOption(top = 32, right = 18): GridComponentOption {
  return { top, right, left: 52, bottom: 42, outerBounds: { left: 4, right: 4, top: 0, bottom: 2 } };
}

export const LEGEND: LegendComponentOption = {
  type: 'scroll',
  top: 0,
  left: 4,
  itemWidth: 14,
  itemHeight: 8,
  itemGap: 10,
  pageIconSize: 9,
  textStyle: { color: MUTED, fontSize: 11 },
};

const MOST_LEGEND_ROWS = 3;

/** A legend of lines on as many rows as it needs, and the room that it takes. A long one scrolls. */
export function legendOption(
  names: string[],
  { width }: { width: number },
): { legend: LegendComponentOption; top: number } {
  let [rows, used] = [1, 0];
  for (const name of names) {
    const length = 26 + 5.6 * name.length;
    if (used > 0 && used + length > width - 10) [rows, used] = [rows + 1, 0];
    used += length;
  }
  const [show, scrolls] = [names.length > 1, rows > MOST_LEGEND_ROWS];
  return {
    legend: { ...LEGEND, show, type: scrolls ? 'scroll' : 'plain', icon: 'rect', itemHeight: 3, itemGap: 8 },
    top: 13 + (!show ? 0 : 17 * (scrolls ? 1 : rows)),
  };
}

export interface Hovered {
  seriesName: string;
  seriesIndex: number;
  dataIndex: number;
  value: number[];
}

/** A tooltip of plain lines. It is built as an element, since ECharts would read a string as HTML. */
export function tooltipOption<T = Hovered>(
  lines: (hovered: T) => string[],
  extra: TooltipComponentOption = {},
): TooltipComponentOption {
  return {
    confine: true,
    transitionDuration: 0,
    borderColor: FAINT,
    padding: [6, 9],
    formatter: (hovered) =>
      Object.assign(document.createElement('div'), {
        className: 'tooltip',
        textContent: lines(hovered as T).join('\n'),
      }),
    ...extra,
  };
}

/** Dashed lines across a chart, at limits on its x and y. `top` is the upper end of the y axis. */
export function limitLines(
  x: number[],
  y: number[] = [],
  top: 'start' | 'end' = 'end',
): MarkLineComponentOption {
  return {
    silent: true,
    symbol: 'none',
    precision: 12,
    lineStyle: { color: LIMIT, type: 'dashed', width: 1.2 },
    label: {
      position: 'insideEndTop',
      color: LIMIT,
      fontSize: 10,
      textBorderColor: 'white',
      textBorderWidth: 3,
      formatter: ({ value }) => `Limit ${formatNumber(Number(value))}`,
    },
    data: [
      ...x.map((xAxis) => ({ xAxis, label: { position: top, distance: 3 } })),
      ...y.map((yAxis) => ({ yAxis })),
    ],
  };
}
