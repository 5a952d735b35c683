import type { EChartsOption } from 'echarts';
import { BoxplotChart } from 'echarts/charts';
import { TooltipComponent } from 'echarts/components';
import { useCallback, useMemo, type ReactNode } from 'react';
import { quantileSorted } from 'simple-statistics';
import { Chart } from '../charts/Chart';
import { register } from '../charts/echarts';
import { axisOption, gridOption, limitLines, tooltipOption } from '../charts/parts';
import type { Column } from '../results/Results';
import { axisTitle, formatNumber, plural } from '../text/format';
import { commonLimits, familyValues, limitNotes, type Family } from './families';
import { familyAxes, rowsHeight } from './familyAxes';

register([BoxplotChart, TooltipComponent]);

const QUARTILES = ['Least', 'Lower quartile', 'Median', 'Upper quartile', 'Most'];

export function Distributions({
  families,
  y,
  controls,
}: {
  families: Family[];
  y: Column;
  controls: ReactNode;
}): ReactNode {
  const boxes = useMemo(
    () =>
      families.map((family) => {
        const sorted = Array.from(familyValues(family, y).filter(Number.isFinite).sort());
        const value = QUARTILES.map((_, i) => (sorted.length ? quantileSorted(sorted, i / 4) : NaN));
        return { ...family, value, count: sorted.length };
      }),
    [families, y],
  );
  const option = useCallback(
    (): EChartsOption => ({
      grid: gridOption(16),
      xAxis: axisOption(y, { scale: true }),
      yAxis: familyAxes(boxes),
      tooltip: tooltipOption(({ dataIndex }) => {
        const { name, value, count, failed } = boxes[dataIndex];
        return [
          `${name}: ${plural(count, 'variant')}${failed ? `, and ${failed} failed` : ''}`,
          ...value.map((each, i) => `${QUARTILES[i]}: ${formatNumber(each)} ${y.unit}`),
        ];
      }),
      series: {
        type: 'boxplot',
        layout: 'horizontal',
        boxWidth: [6, 26],
        data: boxes.map(({ value, colour }) => ({
          value,
          itemStyle: { color: `${colour}30`, borderColor: colour, borderWidth: 1.5 },
        })),
        markLine: limitLines(commonLimits(families, y), [], 'start'),
      },
    }),
    [boxes],
  );
  const missing = boxes.reduce(
    (sum, { variants, count, failed }) => sum + variants.length - count - failed,
    0,
  );
  const notes = [
    'Least, quartiles and most.',
    families.some(({ failed }) => failed > 0) && 'Failed variants are in no box.',
    missing > 0 && `Left out, for want of a value: ${plural(missing, 'variant')}.`,
    ...limitNotes(families, y),
  ];
  return (
    <Chart
      title="Distributions"
      height={Math.max(280, 60 + rowsHeight(families))}
      option={option}
      rows={() => [
        ['Family', 'Variants', ...QUARTILES.map((quartile) => `${quartile}: ${axisTitle(y)}`), 'Failed'],
        ...boxes.map(({ name, count, value, failed }) => [name, count, ...value, failed]),
      ]}
      controls={controls}
      note={notes.filter(Boolean).join(' ')}
    />
  );
}
