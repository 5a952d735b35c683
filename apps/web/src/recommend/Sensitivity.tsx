import { useQuery } from '@tanstack/react-query';
import type { EChartsOption } from 'echarts';
import { BarChart } from 'echarts/charts';
import { TooltipComponent } from 'echarts/components';
import { useCallback, type ReactNode } from 'react';
import { api, type Answers } from '../api/client';
import { Chart } from '../charts/Chart';
import { register } from '../charts/echarts';
import { colourAt } from '../charts/palette';
import { axisOption, gridOption, LEGEND, tooltipOption } from '../charts/parts';
import { describeFailed } from '../results/failures';
import { formatNumber } from '../text/format';
import { Loaded, Notes } from '../ui/Notice';
import { useChosenOutputs } from './OutputChoice';
import type { Subject } from './Subject';

register([BarChart, TooltipComponent]);

type Output = Answers['learning']['sensitivity']['outputs'][number];

const ORDERS = [
  { order: 'first', label: 'First order' },
  { order: 'total', label: 'Total' },
] as const;

function Indices({ output: { label, indices }, note }: { output: Output; note: string }): ReactNode {
  const option = useCallback(
    (): EChartsOption => ({
      grid: gridOption(26),
      legend: LEGEND,
      xAxis: axisOption({ label: 'Sobol index', unit: '' }, { min: 0, max: 1, interval: 0.25 }),
      yAxis: axisOption(
        { label: 'Input', unit: '', choices: indices.map(({ input }) => input) },
        { inverse: true, splitLine: { show: false } },
      ),
      tooltip: tooltipOption(({ dataIndex }) => [
        indices[dataIndex].input,
        ...ORDERS.map(({ order, label }) => {
          const { value, low, high } = indices[dataIndex][order];
          return `${label}: ${formatNumber(value, 2)} (95 %: ${formatNumber(low, 2)} to ${formatNumber(high, 2)})`;
        }),
      ]),
      series: ORDERS.map(({ order, label }, i) => ({
        type: 'bar',
        name: label,
        color: colourAt(i),
        barMaxWidth: 11,
        barGap: '10%',
        data: indices.map((index) => index[order].value),
      })),
    }),
    [indices],
  );
  return (
    <Chart
      title={label}
      height={84 + 34 * indices.length}
      option={option}
      note={note}
      rows={() => [
        ['Input', ...ORDERS.flatMap(({ label }) => [label, `${label}, low`, `${label}, high`])],
        ...indices.map((index) => [
          index.input,
          ...ORDERS.flatMap(({ order }) => [index[order].value, index[order].low, index[order].high]),
        ]),
      ]}
    />
  );
}

export function Sensitivity({ study, layout }: Subject): ReactNode {
  const chosen = useChosenOutputs(layout);
  return (
    <Loaded
      query={useQuery(api.learning.sensitivity.queryOptions({ study, outputs: chosen, byColumn: true }))}
      what="the indices"
      delay="A surrogate may first need training."
    >
      {({ outputs, notes, surrogate }) => (
        <>
          <p className="muted">
            The share of each output’s variance that an input causes by itself (first order) and with the
            others (total), estimated on the surrogate.
          </p>
          <Notes notes={notes} />
          <div className="three">
            {outputs.map(
              (output) =>
                output.indices.length > 0 && (
                  <Indices
                    key={output.name}
                    output={output}
                    note={describeFailed(surrogate.failures?.count ?? 0, surrogate.variants)}
                  />
                ),
            )}
          </div>
        </>
      )}
    </Loaded>
  );
}
