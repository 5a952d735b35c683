import type { EChartsOption } from 'echarts';
import { BarChart } from 'echarts/charts';
import { TooltipComponent } from 'echarts/components';
import { useCallback, useMemo, type ReactNode } from 'react';
import { Chart } from '../charts/Chart';
import { register } from '../charts/echarts';
import { INK } from '../charts/palette';
import { axisOption, gridOption, LEGEND, tooltipOption } from '../charts/parts';
import { ALL_VERDICTS, VERDICTS } from '../results/verdicts';
import { formatShare, plural } from '../text/format';
import type { Family } from './families';
import { familyAxes, rowsHeight } from './familyAxes';

register([BarChart, TooltipComponent]);

export function Shares({ families }: { families: Family[] }): ReactNode {
  const parts = useMemo(
    () =>
      ALL_VERDICTS.map((verdict) => ({
        ...VERDICTS[verdict],
        counts: families.map(
          ({ results, variants }) => variants.filter((i) => results.verdicts[i] === verdict).length,
        ),
      })).filter(({ counts }) => counts.some(Boolean)),
    [families],
  );
  const option = useCallback(
    (): EChartsOption => ({
      grid: gridOption(26),
      legend: { ...LEGEND, selectedMode: false },
      xAxis: axisOption({ label: 'Share of the variants', unit: '%' }, { max: 100, interval: 20 }),
      yAxis: familyAxes(families),
      tooltip: tooltipOption(({ seriesIndex, dataIndex }) => [
        families[dataIndex].name,
        `${parts[seriesIndex].label}: ${parts[seriesIndex].counts[dataIndex]} of ${plural(families[dataIndex].variants.length, 'variant')}`,
      ]),
      series: parts.map(({ label, colour, dark, counts }) => ({
        type: 'bar',
        name: label,
        stack: 'all',
        color: colour,
        barMaxWidth: 18,
        data: counts.map((count, i) => (100 * count) / families[i].variants.length),
        label: {
          show: true,
          fontSize: 11,
          color: dark ? 'white' : INK,
          formatter: ({ value }) => (Number(value) < 4 ? '' : formatShare(Number(value) / 100)),
        },
      })),
    }),
    [parts],
  );
  return (
    <Chart
      title="Share that meets the limits"
      height={72 + rowsHeight(families)}
      option={option}
      note={
        families.some(({ results }) => results.present.includes('ok'))
          ? 'OK: its study sets no limits.'
          : undefined
      }
      rows={() => [
        ['Family', 'Variants', ...parts.map(({ label }) => label)],
        ...families.map(({ name, variants }, i) => [
          name,
          variants.length,
          ...parts.map(({ counts }) => counts[i]),
        ]),
      ]}
    />
  );
}
