import type { EChartsOption } from 'echarts';
import { LineChart, ScatterChart } from 'echarts/charts';
import { TooltipComponent } from 'echarts/components';
import { useRouter } from 'next/navigation';
import { useCallback, type ReactNode } from 'react';
import { Chart, type ChartProps } from '../charts/Chart';
import { register } from '../charts/echarts';
import { BLUE, MUTED } from '../charts/palette';
import { axisOption, gridOption, tooltipOption, type Hovered } from '../charts/parts';
import { findExtent } from '../charts/toScale';
import { variantAddress } from '../results/VariantLink';
import { axisTitle, formatNumber, type Measure } from '../text/format';

register([LineChart, ScatterChart, TooltipComponent]);

export interface Cloud {
  study: string;
  x: Measure;
  y: Measure;
  points: { position: number; x: number; y: number }[];
  /** Draws the line on which y equals x. */
  diagonal?: boolean;
}

/** Variants as points that open their designs. The cloud should be memoised. */
export function Points({
  cloud,
  ...card
}: { cloud: Cloud } & Omit<ChartProps, 'option' | 'rows'>): ReactNode {
  const router = useRouter();
  const { study, x, y, points, diagonal } = cloud;
  const option = useCallback((): EChartsOption => {
    const ends = diagonal ? findExtent(points.flatMap((point) => [point.x, point.y])) : [];
    return {
      grid: gridOption(12),
      xAxis: axisOption(x, { scale: true }),
      yAxis: axisOption(y, { scale: true }),
      tooltip: tooltipOption(({ dataIndex, value }) => [
        `Variant ${points[dataIndex].position + 1}`,
        ...[x, y].map(({ label, unit }, i) => `${label}: ${formatNumber(value[i])} ${unit}`),
      ]),
      series: [
        {
          type: 'scatter',
          color: BLUE,
          symbolSize: points.length > 100 ? 4 : 8,
          data: points.map((point) => [point.x, point.y]),
        },
        {
          type: 'line',
          silent: true,
          symbol: 'none',
          lineStyle: { color: MUTED, width: 1, type: 'dashed' },
          data: ends.map((end) => [end, end]),
        },
      ],
    };
  }, [cloud]);
  return (
    <Chart
      {...card}
      option={option}
      rows={() => [
        ['Variant', axisTitle(x), axisTitle(y)],
        ...points.map((point) => [point.position + 1, point.x, point.y]),
      ]}
      on={{
        click: ({ dataIndex }: Hovered) => router.push(variantAddress(study, points[dataIndex].position)),
      }}
    />
  );
}
