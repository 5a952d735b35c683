import type { EChartsOption } from 'echarts';
import { ScatterChart } from 'echarts/charts';
import { BrushComponent } from 'echarts/components';
import { useRouter } from 'next/navigation';
import { useCallback, useMemo, type ReactNode } from 'react';
import { Chart } from '../charts/Chart';
import { register, type EChartsType } from '../charts/echarts';
import { pixelScales, type Marks } from '../charts/Marks';
import { UNSELECTED } from '../charts/palette';
import { axisOption, gridOption, LEGEND, limitLines } from '../charts/parts';
import { usualObjective } from '../results/objective';
import { describeCell, limitsOn, undrawnLimits, type Column, type Results } from '../results/Results';
import { variantAddress } from '../results/VariantLink';
import { isFailure, VERDICTS } from '../results/verdicts';
import { plural } from '../text/format';
import { Choice } from '../ui/Choice';
import { changeView, named, useView } from '../view/useView';
import { dotAt, paintDots, type Placing } from './dots';
import { dragged, failureNote, selectRanges, type Linked } from './selection';
import { variantRows } from './variantRows';

register([ScatterChart, BrushComponent]);

const TAKE_BRUSH = { type: 'takeGlobalCursor', key: 'brush', brushOption: { brushType: 'rect' } };

function buildAxes({ layout, present }: Results, x: Column, y: Column): EChartsOption {
  const [xAxis, yAxis] = [x, y].map((column) => axisOption(column, column.choices ? {} : { scale: true }));
  const keys = [
    ...present.map((verdict) => ({ ...VERDICTS[verdict], hollow: isFailure(verdict) })),
    { ...UNSELECTED, hollow: false },
  ];
  return {
    grid: gridOption(34),
    legend: { ...LEGEND, selectedMode: false },
    xAxis,
    yAxis,
    brush: { xAxisIndex: 0, yAxisIndex: 0, seriesIndex: [], toolbox: [] },
    series: [
      ...keys.map(({ label, colour, hollow }) => ({
        type: 'scatter' as const,
        name: label,
        color: colour,
        symbol: hollow ? 'emptyCircle' : 'circle',
        itemStyle: { opacity: 1 },
      })),
      {
        type: 'scatter',
        // Two unseen points span the axes.
        data: [0, 1].map((end) => [x.extent[end], y.extent[end]]),
        symbol: 'none',
        markLine: limitLines(limitsOn(layout, x), limitsOn(layout, y)),
      },
    ],
  };
}

function countLacking(variants: number[], { values: xs }: Column, { values: ys }: Column): number {
  let count = 0;
  for (let k = 0; k < variants.length; k++) if (Number.isNaN(xs[variants[k]] + ys[variants[k]])) count++;
  return count;
}

export function Scatter(linked: Linked): ReactNode {
  const { results, selected, groups } = linked;
  const { study, columns, inputs, leading, all, verdicts, reasons } = results;
  const [view, router] = [useView(), useRouter()];
  // Many variants show best as a trade of one output against another.
  const traded = all.length > 30 && (usualObjective(leading.slice(1)) ?? leading[1]);
  const x = named(columns, view.get('x'), traded || (inputs[0] ?? columns[0]));
  const y = named(columns, view.get('y'), leading[0]);

  const marks = useMemo((): Marks => {
    const chosen = groups.map(([verdict, variants]) => ({
      colour: VERDICTS[verdict].colour,
      variants,
      hollow: isFailure(verdict),
    }));
    const layers = selected.length < all.length ? [{ ...UNSELECTED, variants: all }, ...chosen] : chosen;
    const placings = (chart: EChartsType): Placing[] =>
      pixelScales(chart).map((scale, axis) => ({ ...scale, values: [x, y][axis].values }));
    return {
      paint: (pen, chart) => paintDots(pen, placings(chart), layers),
      at(pixel, chart) {
        const i = dotAt(pixel, placings(chart), chosen) ?? dotAt(pixel, placings(chart), layers);
        if (i === undefined) return undefined;
        const cells = [...new Set([...inputs, x, y])].map((column) => describeCell(column, i));
        return {
          lines: [`Variant ${i + 1}: ${VERDICTS[verdicts[i]].label}`, ...cells, reasons[i]],
          choose: () => router.push(variantAddress(study, i)),
        };
      },
    };
  }, [groups, x, y]);

  function select({ areas: [area] }: { areas: { coordRange?: number[][] }[] }, chart: EChartsType): void {
    if (!area?.coordRange) return;
    selectRanges(dragged(x, area.coordRange[0]), dragged(y, area.coordRange[1]));
    chart.dispatchAction({ type: 'brush', areas: [] });
  }

  const lacking = countLacking(selected, x, y);
  return (
    <Chart
      title="Scatter"
      height={320}
      option={useCallback(() => buildAxes(results, x, y), [x, y])}
      marks={marks}
      rows={() => variantRows(results, [x, y], selected)}
      controls={
        <>
          <Choice label="X" value={x.name} options={columns} onChange={(x) => changeView({ x })} />
          <Choice label="Y" value={y.name} options={columns} onChange={(y) => changeView({ y })} />
        </>
      }
      hint="Drag to select; click a point to open its design."
      note={[
        failureNote(linked),
        lacking > 0 && `Not drawn, for want of a value: ${plural(lacking, 'variant')}.`,
        ...[x, y].map((column) => undrawnLimits(results.layout, column)),
      ]
        .filter(Boolean)
        .join(' ')}
      dispatch={TAKE_BRUSH}
      on={{ brushEnd: select }}
    />
  );
}
