import type { EChartsOption, ScatterSeriesOption } from 'echarts';
import { useRouter } from 'next/navigation';
import { useCallback, useMemo, type ReactNode } from 'react';
import { Chart } from '../charts/Chart';
import { VERDICTS } from '../charts/palette';
import { axisOf, gridOf, LEGEND, limitLines, tooltipOf, type Hovered } from '../charts/parts';
import { describeCell, limitsOn, type Column } from '../results/Results';
import { variantAddress } from '../results/VariantLink';
import { plural } from '../text/format';
import { Choice } from '../ui/Choice';
import { changeView, named, useView } from '../view/useView';
import { dragged, selectRanges, type Linked } from './selection';
import { byVerdict, variantRows } from './variantRows';

/** Cells of about a dot's size across the plot. */
const [ACROSS, DOWN] = [200, 100];
const MANY = 1500;

/** The variants that have both values. Of many, it keeps one to a cell, since the others would be hidden. */
function visible(x: Column, y: Column, variants: number[]): number[] {
  const taken = new Uint8Array((ACROSS + 1) * (DOWN + 1));
  const [[left, right], [bottom, top]] = [x.extent, y.extent];
  const [across, down] = [ACROSS / (right - left || 1), DOWN / (top - bottom || 1)];
  return variants.filter((i) => {
    const cell =
      Math.round((x.values[i] - left) * across) * (DOWN + 1) + Math.round((y.values[i] - bottom) * down);
    if (Number.isNaN(cell) || (taken[cell] && variants.length > MANY)) return false;
    taken[cell] = 1;
    return true;
  });
}

export function Scatter({ results, selected }: Linked): ReactNode {
  const { columns, inputs, leading, layout, count } = results;
  const [view, router] = [useView(), useRouter()];
  const x = named(columns, view.get('x'), (count > 30 && leading[1]) || (inputs[0] ?? columns[0]));
  const y = named(columns, view.get('y'), leading[0]);
  const all = useMemo(() => visible(x, y, [...results.verdicts.keys()]), [results, x, y]);
  const layers = useMemo(
    () =>
      [
        { name: 'Not selected', color: '#dde1e6', variants: selected.length < count ? all : [] },
        ...byVerdict(results, selected).map(([verdict, variants]) => ({
          name: VERDICTS[verdict].label,
          color: VERDICTS[verdict].colour,
          variants: visible(x, y, variants),
        })),
      ].filter(({ variants }) => variants.length > 0),
    [selected, all],
  );

  const option = useCallback((): EChartsOption => {
    const series = layers.map(({ name, color, variants }): ScatterSeriesOption => {
      const data = new Float64Array(2 * variants.length);
      variants.forEach((i, k) => {
        data[2 * k] = x.values[i];
        data[2 * k + 1] = y.values[i];
      });
      return {
        type: 'scatter',
        name,
        color,
        data: data as never,
        dimensions: ['x', 'y'],
        symbolSize: count > MANY ? 3 : count > 200 ? 5 : 9,
        itemStyle: { opacity: 0.9 },
        large: count > MANY,
        largeThreshold: 0,
        progressive: 0,
      };
    });
    const [xAxis, yAxis] = [x, y].map((column) => axisOf(column, column.choices ? {} : { scale: true }));
    return {
      grid: gridOf(34),
      legend: { ...LEGEND, selectedMode: false },
      xAxis,
      yAxis,
      brush: { xAxisIndex: 0, yAxisIndex: 0, seriesIndex: [], toolbox: [] },
      tooltip: tooltipOf(({ seriesIndex, dataIndex }) => {
        const i = layers[seriesIndex].variants[dataIndex];
        return [
          `Variant ${i + 1}: ${VERDICTS[results.verdicts[i]].label}`,
          ...[...new Set([...inputs, x, y])].map((column) => describeCell(column, i)),
          results.reasons[i],
        ];
      }),
      series: [
        ...series,
        {
          type: 'scatter',
          data: [],
          markLine: limitLines(limitsOn(layout, x.name), limitsOn(layout, y.name)),
        },
      ],
    };
  }, [layers]);

  const missing = selected.filter((i) => Number.isNaN(x.values[i] + y.values[i])).length;
  return (
    <Chart
      title="Scatter"
      height={320}
      option={option}
      rows={() => variantRows(results, [x, y], selected)}
      controls={
        <>
          <Choice label="X" value={x.name} options={columns} onChange={(x) => changeView({ x })} />
          <Choice label="Y" value={y.name} options={columns} onChange={(y) => changeView({ y })} />
        </>
      }
      note={
        'Drag to select; click a point to open its design.' +
        (missing ? ` Not drawn, for want of a value: ${plural(missing, 'variant')}.` : '')
      }
      afterDrawing={(chart) =>
        chart.dispatchAction({ type: 'takeGlobalCursor', key: 'brush', brushOption: { brushType: 'rect' } })
      }
      on={{
        brushEnd: ({ areas: [area] }: { areas: { coordRange?: number[][] }[] }) =>
          area?.coordRange && selectRanges(dragged(x, area.coordRange[0]), dragged(y, area.coordRange[1])),
        click: ({ seriesIndex, dataIndex }: Hovered) =>
          router.push(variantAddress(results.study, layers[seriesIndex].variants[dataIndex])),
      }}
    />
  );
}
