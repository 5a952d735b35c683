import type { EChartsOption, ParallelSeriesOption } from 'echarts';
import { useCallback, type ReactNode } from 'react';
import { Chart, type Size } from '../charts/Chart';
import type { EChartsType } from '../charts/echarts';
import { MUTED, VERDICTS } from '../charts/palette';
import { AXIS_STYLE, TICK_STYLE } from '../charts/parts';
import type { Column } from '../results/Results';
import { formatNumber, titleOf, wrapped } from '../text/format';
import { Checklist } from '../ui/Menu';
import { changeView } from '../view/useView';
import { dragged, selectRanges, withoutRanges, type Linked } from './selection';
import { byVerdict, variantRows } from './variantRows';

const MOST_LINES = 240;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** One of each run of variants, at a place that keeps out of step with any grid. */
function sample(variants: number[], most: number): number[] {
  if (variants.length <= most) return variants;
  return Array.from(
    { length: most },
    (_, k) => variants[Math.floor(((k + ((k * GOLDEN) % 1)) * variants.length) / most)],
  );
}

export function Parallel({
  results,
  selection,
  selected,
  columns,
}: Linked & { columns: Column[] }): ReactNode {
  const option = useCallback(
    ({ width }: Size): EChartsOption => {
      const lines = (variants: number[], color: string, opacity: number): ParallelSeriesOption => ({
        type: 'parallel',
        silent: true,
        progressive: 0,
        lineStyle: { color, opacity, width: selected.length > 40 ? 1 : 1.5 },
        activeOpacity: opacity,
        inactiveOpacity: opacity,
        data: variants.map((i) => columns.map(({ values }) => values[i])),
      });
      const backdrop =
        selected.length < results.count ? sample([...results.verdicts.keys()], MOST_LINES / 3) : [];
      const room = Math.min(170, width / columns.length - 10);
      return {
        parallel: { left: room / 2 + 4, right: room / 2 + 4, top: 44, bottom: 10 },
        parallelAxis: columns.map(({ choices, ...measure }, dim) => ({
          ...AXIS_STYLE,
          dim,
          id: measure.name,
          name: wrapped(titleOf(measure), room / 5.6).join('\n'),
          nameGap: 12,
          nameTextStyle: { ...AXIS_STYLE.nameTextStyle, lineHeight: 13 },

          axisLine: { lineStyle: { color: MUTED } },
          realtime: false,
          areaSelectStyle: { width: 14, color: '#56b4e9', borderColor: '#0072b2', opacity: 0.4 },
          ...(choices
            ? { type: 'category', data: choices }
            : {
                type: 'value',
                scale: true,
                splitNumber: 4,
              }),
          axisLabel: {
            ...TICK_STYLE,
            textBorderColor: 'white',
            textBorderWidth: 3,
            formatter: (value: string | number) => (choices ? value : formatNumber(Number(value), 3)),
          },
        })) as EChartsOption['parallelAxis'],
        series: [
          // Two unseen lines hold the axes still, whatever is selected.
          { ...lines([], 'white', 0), data: [0, 1].map((end) => columns.map(({ extent }) => extent[end])) },
          lines(backdrop, '#dde1e6', 0.7),
          ...byVerdict(results, sample(selected, MOST_LINES)).map(([verdict, variants]) =>
            lines(variants, VERDICTS[verdict].colour, selected.length > 40 ? 0.4 : 0.85),
          ),
        ],
      };
    },
    [selected, columns],
  );

  function showRanges(chart: EChartsType): void {
    const batch = selection.ranges
      .filter(({ column, min, max }) => columns.includes(column) && (min ?? max) !== undefined)
      .map(({ column: { name, extent }, min = extent[0], max = extent[1] }) => ({
        parallelAxisId: name,
        intervals: [[Math.max(min, extent[0]), Math.min(max, extent[1])]],
      }));
    if (batch.length) chart.dispatchAction({ type: 'axisAreaSelect', batch }, { silent: true });
  }

  function select({ parallelAxisId, intervals }: { parallelAxisId: string; intervals: number[][] }): void {
    const [column] = columns.filter(({ name }) => name === parallelAxisId);
    if (intervals.length) selectRanges(dragged(column, intervals[intervals.length - 1]));
    else changeView(withoutRanges([column]));
  }

  return (
    <Chart
      title="Parallel coordinates"
      height={250}
      option={option}
      rows={() => variantRows(results, columns, selected)}
      actions={
        <Checklist
          label="Columns"
          options={results.columns}
          chosen={columns.map(({ name }) => name)}
          onChange={(column) => changeView({ column })}
        />
      }
      note={
        'Drag along an axis to select.' +
        (selected.length > MOST_LINES
          ? ` An even sample of ${MOST_LINES} is drawn; the selection counts them all.`
          : '')
      }
      afterDrawing={showRanges}
      on={{ axisareaselected: select }}
    />
  );
}
