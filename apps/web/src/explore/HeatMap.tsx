import type { EChartsOption } from 'echarts';
import { useCallback, useMemo, type ReactNode } from 'react';
import { Chart } from '../charts/Chart';
import { pixelScales, type Marks } from '../charts/Marks';
import { axisName, axisOption, gridOption } from '../charts/parts';
import { findExtent } from '../charts/toScale';
import { makeBins, type Bin, type Binning } from '../results/bins';
import { describeFailed } from '../results/failures';
import type { Column } from '../results/Results';
import { axisTitle, formatNumber, plural } from '../text/format';
import { Card } from '../ui/Card';
import { Choice } from '../ui/Choice';
import { Notice } from '../ui/Notice';
import { changeView, named, useView } from '../view/useView';
import { heatCells, type HeatCell } from './heatCells';
import { paintCells, paintKey } from './paintCells';
import { linkedBy, selectRanges, type Linked } from './selection';

const MOST_LEVELS = 40;
const MOST_LOOKED_AT = 500;

/** An input along one side of the map. */
interface Side extends Binning {
  input: Column;
}

function buildSide(input: Column): Side {
  const count = input.values.length;
  const [levels, ranges] = [Math.min(MOST_LEVELS, count - 1) || 1, Math.min(20, Math.ceil(Math.cbrt(count)))];
  return { input, ...makeBins(input, levels, ranges) };
}

/** Whether an input takes several values at one value of another, among the first variants. */
function crosses({ values }: Column, other: Column): boolean {
  const seen = new Map<number, number>();
  return other.values.subarray(0, MOST_LOOKED_AT).some((level, i) => {
    if (!seen.has(level)) seen.set(level, values[i]);
    return seen.get(level) !== values[i];
  });
}

function buildAxes(sides: Side[]): EChartsOption {
  const [xAxis, yAxis] = sides.map(({ input, bins, exact }) => {
    const choices = bins.map(({ label, middle }) => (exact ? label : formatNumber(middle)));
    return axisOption({ ...input, choices }, { name: axisName(input), splitLine: { show: false } });
  });
  return { grid: gridOption(32, 8), xAxis, yAxis };
}

function binsAt([across, up]: Side[], { column, row }: HeatCell): (Bin & { input: Column })[] {
  return [
    { ...across.bins[column], input: across.input },
    { ...up.bins[row], input: up.input },
  ];
}

/** Ranges on the map's own sides veil cells; the others choose the variants that fill them. */
function buildMap(linked: Linked, sides: Side[], z: Column): Marks & { cells: HeatCell[] } {
  const { results, selection } = linked;
  const own = selection.ranges.filter(({ column }) => sides.some(({ input }) => input === column));
  const ranges = selection.ranges.filter((range) => !own.includes(range));
  const { selected, unjudged } = own.length ? linkedBy(results, { ...selection, ranges }) : linked;
  const cells = heatCells(results, selected.concat(unjudged), sides, z);
  const veiled = cells.filter((cell) =>
    own.some(({ column, min = -Infinity, max = Infinity }) =>
      binsAt(sides, cell).some(({ input, from, to }) => input === column && (to < min || from > max)),
    ),
  );
  const extent = findExtent(cells.map(({ mean }) => mean));
  return {
    cells,
    paint(pen, chart) {
      paintCells(pen, pixelScales(chart), {
        cells,
        veiled,
        extent,
        limited: results.layout.limits.length > 0,
      });
      if (cells.some(({ mean }) => !Number.isNaN(mean)))
        paintKey(pen, chart.getWidth(), axisTitle(z), extent);
    },
    at(pixel, chart) {
      const [column, row] = pixelScales(chart).map(({ origin, step }, axis) =>
        Math.round((pixel[axis] - origin) / step),
      );
      const cell = cells.find((each) => each.column === column && each.row === row);
      if (!cell) return undefined;
      const bins = binsAt(sides, cell);
      return {
        lines: [
          `${z.label}: ${formatNumber(cell.mean)} ${z.unit}`,
          ...bins.map(({ input, label }) => `${input.label}: ${label} ${input.unit}`),
          `${plural(cell.count, 'variant')}: ${cell.meeting} within the limits, ${cell.failed} failed`,
        ],
        choose: () =>
          selectRanges(...bins.map(({ input, from, to }) => ({ column: input, min: from, max: to }))),
      };
    },
  };
}

function Cells(linked: Linked): ReactNode {
  const { inputs, outputs, leading, layout } = linked.results;
  const view = useView();
  const x = named(inputs, view.get('across'), inputs[0]);
  const others = inputs.filter((input) => input !== x);
  const y = named(others, view.get('up'), others.find((other) => crosses(other, x)) ?? others[0]);
  const z = named(outputs, view.get('colour'), leading[0]);
  const sides = useMemo(() => [x, y].map(buildSide), [x, y]);
  const map = useMemo(() => buildMap(linked, sides, z), [linked.selection, sides, z]);
  const total = (key: 'failed' | 'count'): number => map.cells.reduce((sum, cell) => sum + cell[key], 0);
  const failed = describeFailed(total('failed'), total('count'));
  return (
    <Chart
      title="Heat map"
      height={320}
      option={useCallback(() => buildAxes(sides), [sides])}
      marks={map}
      rows={() => [
        [axisTitle(x), axisTitle(y), `Mean of ${axisTitle(z)}`, 'Variants', 'Meeting the limits', 'Failed'],
        ...map.cells.map((cell) => [
          ...binsAt(sides, cell).map(({ input, label, middle }) => (input.choices ? label : middle)),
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
      note={`Colour: the cell’s mean.${layout.limits.length ? ' Dot: the share that meets the limits, outlined where all do.' : ''}${failed && ` Hatched: holds failed variants, which its mean leaves out; ${failed} in all.`}`}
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
