import type { CustomSeriesOption, EChartsOption } from 'echarts';
import { useCallback, useMemo, type ReactNode } from 'react';
import { Chart } from '../charts/Chart';
import { INK, MUTED, RAMP } from '../charts/palette';
import { axisOf, gridOf, tooltipOf, type Hovered } from '../charts/parts';
import { extentOf } from '../charts/toScale';
import { binsOf } from '../results/bins';
import { formatNumber, plural, titleOf } from '../text/format';
import { Card } from '../ui/Card';
import { Choice } from '../ui/Choice';
import { Notice } from '../ui/Notice';
import { changeView, named, useView } from '../view/useView';
import { heatCells, outlineOf, type HeatCell } from './heatCells';
import { selectedIn, selectRanges, type Linked } from './selection';

const MOST_LEVELS = 40;

/** One drawing over the cells: a veil on those not selected, their marks, and the region that meets the limits. */
function overlay(cells: HeatCell[], veiled: HeatCell[], limited: boolean): CustomSeriesOption {
  return {
    type: 'custom',
    silent: true,
    z: 5,
    data: [[0, 0]],
    renderItem: (_, api) => {
      const [[left, bottom], [width, height]] = [api.coord([0, 0]), api.size?.([1, 1]) as number[]];
      const at = (column: number, row: number): string => `${left + column * width} ${bottom - row * height}`;
      const path = (pieces: string[], style: object): object => ({
        type: 'path',
        shape: { pathData: pieces.join('') },
        style: { fill: 'none', ...style },
      });
      const size = Math.min(7, 0.24 * Math.min(width, height));
      const dot = ({ column, row, meeting, count }: HeatCell): string => {
        const r = Math.max(1, size * Math.sqrt(meeting / count));
        return `M${at(column, row)}m${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
      };
      const cross = ({ column, row }: HeatCell): string =>
        `M${at(column, row)}m${-size} ${-size}l${2 * size} ${2 * size}m0 ${-2 * size}l${-2 * size} ${2 * size}`;
      const meeting = cells.filter((cell) => limited && cell.meeting > 0);
      const sides = outlineOf(meeting.filter((cell) => cell.meeting === cell.count));
      const veil = ({ column, row }: HeatCell): string =>
        `M${at(column - 0.5, row + 0.5)}h${width}v${height}h${-width}z`;
      const children = [
        path(meeting.map(dot), { fill: INK }),
        path(cells.filter(({ failed, count }) => failed === count).map(cross), {
          stroke: '#882255',
          lineWidth: 1.2,
        }),
        path(veiled.map(veil), { fill: '#ffffffb8' }),
        path(
          sides.map(([x1, y1, x2, y2]) => `M${at(x1, y1)}L${at(x2, y2)}`),
          { stroke: INK, lineWidth: 2, lineCap: 'square' },
        ),
      ];
      return { type: 'group', children } as never;
    },
  };
}

function Cells({ results, selection }: Linked): ReactNode {
  const { inputs, outputs, leading, count } = results;
  const view = useView();
  const x = named(inputs, view.get('across'), inputs[0]);
  const others = inputs.filter((input) => input !== x);
  const y = named(others, view.get('up'), others[0]);
  const z = named(outputs, view.get('colour'), leading[0]);
  const binnings = useMemo(
    () =>
      [x, y].map((input) =>
        binsOf(input, Math.min(MOST_LEVELS, count - 1) || 1, Math.min(20, Math.ceil(Math.sqrt(count) / 2))),
      ),
    [x, y],
  );
  // Ranges on the map's own axes veil cells; the others choose the variants that fill them.
  const cells = useMemo(() => {
    const ranges = selection.ranges.filter(({ column }) => column !== x && column !== y);
    return heatCells(results, selectedIn(results, { ...selection, ranges }), binnings, z);
  }, [selection, binnings, z]);
  const binsAt = ({ column, row }: HeatCell): (typeof binnings)[0]['bins'] => [
    binnings[0].bins[column],
    binnings[1].bins[row],
  ];

  const option = useCallback((): EChartsOption => {
    const [min, max] = extentOf(cells.map(({ mean }) => mean));
    const [xAxis, yAxis] = [x, y].map((input, i) => {
      const { bins, exact } = binnings[i];
      const choices = bins.map(({ label, middle }) => (exact ? label : formatNumber(middle)));
      return axisOf({ ...input, choices }, { name: titleOf(input), splitLine: { show: false } });
    });
    const veiled = cells.filter((cell) =>
      selection.ranges.some(({ column, min = -Infinity, max = Infinity }) => {
        const bin = binsAt(cell)[[x, y].indexOf(column)];
        return bin && (bin.to < min || bin.from > max);
      }),
    );
    const data = cells.map(({ column, row, mean }) =>
      Number.isNaN(mean)
        ? { value: [column, row, min], itemStyle: { color: '#eceef1' } }
        : [column, row, mean],
    );
    return {
      grid: gridOf(32, 8),
      xAxis,
      yAxis,
      visualMap: {
        seriesIndex: 0,
        min,
        max,
        inRange: { color: RAMP },
        orient: 'horizontal',
        top: 0,
        right: 4,
        padding: 2,
        itemWidth: 9,
        itemHeight: 110,
        hoverLink: false,
        show: cells.some(({ mean }) => !Number.isNaN(mean)),
        text: [formatNumber(max), `${titleOf(z)}    ${formatNumber(min)}`],
        textStyle: { color: MUTED, fontSize: 11 },
      },
      tooltip: tooltipOf(({ dataIndex }) => {
        const cell = cells[dataIndex];
        return [
          `${z.label}: ${formatNumber(cell.mean)} ${z.unit}`,
          ...binsAt(cell).map(({ label }, i) => `${[x, y][i].label}: ${label} ${[x, y][i].unit}`),
          `${plural(cell.count, 'variant')}: ${cell.meeting} within the limits, ${cell.failed} failed`,
        ];
      }),
      series: [
        { type: 'heatmap', data, progressive: 0, emphasis: { disabled: true } },
        overlay(cells, veiled, results.layout.limits.length > 0),
      ],
    };
  }, [cells]);

  return (
    <Chart
      title="Heat map"
      height={320}
      option={option}
      rows={() => [
        [titleOf(x), titleOf(y), `Mean of ${titleOf(z)}`, 'Variants', 'Meeting the limits', 'Failed'],
        ...cells.map((cell) => [
          ...binsAt(cell).map(({ label, middle }, i) => ([x, y][i].choices ? label : middle)),
          ...[cell.mean, cell.count, cell.meeting, cell.failed],
        ]),
      ]}
      controls={
        <>
          <Choice
            label="Across"
            value={x.name}
            options={inputs}
            onChange={(across) => changeView({ across })}
          />
          <Choice label="Up" value={y.name} options={others} onChange={(up) => changeView({ up })} />
          <Choice
            label="Colour"
            value={z.name}
            options={outputs}
            onChange={(colour) => changeView({ colour })}
          />
        </>
      }
      note="Colour: the cell's mean. Dot: the share that meets the limits, outlined where all do. Cross: all failed."
      on={{
        click: ({ dataIndex }: Hovered) =>
          selectRanges(
            ...binsAt(cells[dataIndex]).map(({ from, to }, i) => ({ column: [x, y][i], min: from, max: to })),
          ),
      }}
    />
  );
}

export function HeatMap(linked: Linked): ReactNode {
  if (linked.results.inputs.length > 1) return <Cells {...linked} />;
  return (
    <Card title="Heat map">
      <Notice title="A heat map needs two inputs">
        <p>Vary a second field of the design, and run the study again. What is already computed is kept.</p>
      </Notice>
    </Card>
  );
}
