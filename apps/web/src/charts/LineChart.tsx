import type { Series } from '@spandrel/analyses';
import type { EChartsOption, LineSeriesOption } from 'echarts';
import { LineChart as Lines } from 'echarts/charts';
import { TooltipComponent } from 'echarts/components';
import { useCallback, type ReactNode } from 'react';
import { axisTitle, formatNumber, type Measure } from '../text/format';
import { Chart, type ChartProps, type Size } from './Chart';
import { register } from './echarts';
import { FAILED } from './palette';
import { axisOption, gridOption, legendOption, limitLines, tooltipOption, type Hovered } from './parts';
import { findExtent, toScale } from './toScale';

register([Lines, TooltipComponent]);

export interface Line extends Series {
  colour: string;
  width?: number;
  dashed?: boolean;
  /** Its entry in the legend, where several lines share one. */
  group?: string;
  /** Points that are ringed, each with a warning. */
  flags?: { x: number; y: number; text: string }[];
}

export interface Plot {
  x: Measure;
  y: Measure;
  lines: Line[];
  xLimits?: number[];
  yLimits?: number[];
  /** The lines are read along y, as envelopes over the height are. */
  upright?: boolean;
  toScale?: boolean;
  /** Further options of the x axis. */
  xAxis?: object;
}

const MOST_MARKED_POINTS = 12;
const MOST_TOOLTIP_LINES = 10;

function lineSeries({ name, group = name, x, y, colour, width = 1.5, dashed }: Line): LineSeriesOption {
  return {
    type: 'line',
    name: group,
    data: x.map((value, i) => [value, y[i]]),
    color: colour,
    lineStyle: { width, type: dashed ? 'dashed' : 'solid' },
    symbol: 'circle',
    symbolSize: 5,
    showSymbol: x.length <= MOST_MARKED_POINTS,
    emphasis: { disabled: true },
  };
}

function flagSeries(lines: Line[]): LineSeriesOption {
  const flags = lines.flatMap((line) => line.flags ?? []);
  return {
    type: 'line',
    silent: true,
    data: flags.map(({ x, y }) => [x, y]),
    color: FAILED,
    lineStyle: { opacity: 0 },
    symbol: 'emptyCircle',
    symbolSize: 10,
    z: 1,
    labelLayout: { hideOverlap: true },
    label: {
      show: true,
      color: FAILED,
      fontSize: 10,
      textBorderColor: 'white',
      textBorderWidth: 3,
      formatter: ({ dataIndex }) => flags[dataIndex].text,
    },
  };
}

function legendNames({ lines }: Plot): string[] {
  return [...new Set(lines.map(({ name, group = name }) => group))];
}

function chartOption(plot: Plot, size: Size): EChartsOption {
  const { x, y, lines, xLimits = [], yLimits = [] } = plot;
  const { legend, top } = legendOption(legendNames(plot), size.width);
  const series = lines.map(lineSeries);
  const xs = lines.flatMap((line) => line.x);
  if (plot.toScale) {
    const ys = lines.flatMap((line) => line.y);
    const plain = series.map((each) => ({ ...each, showSymbol: false, silent: true }));
    return { ...toScale(size, [x, y], [xs, ys], top - 6), legend, series: plain };
  }
  // An unseen point stretches the axis to a limit that no line reaches.
  const reach = xLimits.map((limit) => [1.04 * limit, findExtent(lines[0]?.y ?? [])[0]]);
  const describe = ({ seriesIndex, value }: Hovered): string =>
    `${lines[seriesIndex].name}: ${formatNumber(value[0])} ${x.unit}, ${formatNumber(value[1])} ${y.unit}`;
  return {
    grid: gridOption(top + (xLimits.length ? 4 : 0)),
    legend,
    xAxis: axisOption(x, { splitNumber: Math.max(2, Math.round(size.width / 130)), ...plot.xAxis }),
    yAxis: axisOption(y),
    tooltip: tooltipOption<Hovered[]>(
      (hovered) =>
        hovered
          .filter(({ seriesIndex }) => lines[seriesIndex])
          .slice(-MOST_TOOLTIP_LINES)
          .map(describe),
      { trigger: 'axis', axisPointer: { axis: plot.upright ? 'y' : 'x' } },
    ),
    series: [
      ...series,
      flagSeries(lines),
      {
        type: 'line',
        data: reach,
        symbol: 'none',
        lineStyle: { opacity: 0 },
        markLine: limitLines(xLimits, yLimits),
      },
    ],
  };
}

/** @param plot It should be memoised. */
export function LineChart({
  plot,
  lines = plot.lines,
  ...card
}: { plot: Plot; /** What is saved, if more than is drawn. */ lines?: Series[] } & Omit<
  ChartProps,
  'option' | 'rows'
> &
  Partial<Pick<ChartProps, 'rows'>>): ReactNode {
  return (
    <Chart
      extraHeight={(width) => legendOption(legendNames(plot), width).extraHeight}
      option={useCallback((size) => chartOption(plot, size), [plot])}
      rows={() => [
        ['Series', axisTitle(plot.x), axisTitle(plot.y)],
        ...lines.flatMap(({ name, x, y }) => x.map((value, i) => [name, value, y[i]])),
      ]}
      {...card}
    />
  );
}
