// The axes, legend and tooltip that all charts share.
import type {
  GridComponentOption,
  LegendComponentOption,
  MarkLineComponentOption,
  TooltipComponentOption,
} from 'echarts';
import { format } from 'echarts/core';
import { axisTitle, formatNumber, type Measure } from '../text/format';
import { FAINT, FONT, INK, LIMIT, MUTED, RULE } from './palette';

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
  top: 0,
  left: 4,
  itemWidth: 14,
  itemHeight: 8,
  itemGap: 10,
  textStyle: { color: MUTED, fontSize: 11 },
};

const LEGEND_ROW = 19;
/** A chart has room for so many rows of its legend, and grows for any more. */
const USUAL_LEGEND_ROWS = 2;

/** A legend of lines on as many rows as it needs: a saved or printed chart cannot scroll. `top` is the room that it takes. */
export function legendOption(
  names: string[],
  width: number,
): { legend: LegendComponentOption; top: number; extraHeight: number } {
  const show = names.length > 1;
  let [rows, used] = [Number(show), 0];
  for (const name of show ? names : []) {
    const length = 28 + format.getTextRect(name, `11px ${FONT}`).width;
    if (used > 0 && used + length > width - 8) [rows, used] = [rows + 1, 0];
    used += length;
  }
  return {
    legend: { ...LEGEND, show, icon: 'rect', itemHeight: 3, itemGap: 8 },
    top: 13 + LEGEND_ROW * rows,
    extraHeight: LEGEND_ROW * Math.max(0, rows - USUAL_LEGEND_ROWS),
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
