import type { EChartsOption, Payload } from 'echarts';
import { ParallelComponent } from 'echarts/components';
import { useCallback, useMemo, type ReactNode } from 'react';
import { Chart } from '../charts/Chart';
import { register } from '../charts/echarts';
import type { Marks } from '../charts/Marks';
import { BLUE, MUTED, SKY, UNSELECTED } from '../charts/palette';
import { AXIS_STYLE, axisName, TICK_STYLE, tickLabel } from '../charts/parts';
import { multiple, roundUp } from '../results/bins';
import type { Column } from '../results/Results';
import { VERDICTS } from '../results/verdicts';
import { wrapped } from '../text/format';
import { Checklist } from '../ui/Checklist';
import { changeView } from '../view/useView';
import {
  byVerdict,
  dragged,
  failureNote,
  selectRanges,
  withoutRanges,
  type Linked,
  type Selection,
} from './selection';
import { variantRows } from './variantRows';

register(ParallelComponent);

const MOST_LINES = 240;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Pixels below the axes, and of each line of their names. */
const [BOTTOM, NAME_LINE] = [10, 13];

/** One of each run of variants, at a place that keeps out of step with any grid. */
function sample(variants: number[], most: number): number[] {
  if (variants.length <= most) return variants;
  return Array.from(
    { length: most },
    (_, k) => variants[Math.floor(((k + ((k * GOLDEN) % 1)) * variants.length) / most)],
  );
}

/** The ends of a column's axis, and the step between its labels. A choice lies in the middle of its band. */
function axisSpan({ choices, extent: [least, most] }: Column): {
  min: number;
  max: number;
  interval: number;
} {
  if (choices) return { min: -0.5, max: choices.length - 0.5, interval: 1 };
  const interval = roundUp((most - least || Math.abs(most) || 1) / 5);
  const [low, high] = [Math.floor(least / interval), Math.ceil(most / interval)];
  const spare = low === high ? 1 : 0;
  return { min: multiple(low - spare, interval), max: multiple(high + spare, interval), interval };
}

/** The axes' names, wrapped to the room between them, and the pixels beside and above the axes that they need. */
function buildFrame(columns: Column[], width: number): { names: string[]; side: number; top: number } {
  const room = Math.min(170, width / columns.length - 10);
  const names = columns.map((column) =>
    wrapped(axisName(column).replace(/ (?=\(–\)$)/, '\u00a0'), room / 5.6),
  );
  return {
    names: names.map((lines) => lines.join('\n')),
    side: room / 2 + 4,
    top: 18 + NAME_LINE * Math.max(...names.map(({ length }) => length)),
  };
}

function buildAxes(columns: Column[], width: number): EChartsOption {
  const { names, side, top } = buildFrame(columns, width);
  return {
    parallel: { left: side, right: side, top, bottom: BOTTOM },
    parallelAxis: columns.map((column, dim) => ({
      ...AXIS_STYLE,
      ...(column.choices
        ? { type: 'category', data: column.choices }
        : { type: 'value', ...axisSpan(column) }),
      dim,
      id: column.name,
      name: names[dim],
      nameGap: 12,
      nameTextStyle: { ...AXIS_STYLE.nameTextStyle, lineHeight: NAME_LINE },
      axisLine: { lineStyle: { color: MUTED } },
      realtime: false,
      areaSelectStyle: { width: 14, color: SKY, borderColor: BLUE, opacity: 0.4 },
      axisLabel: {
        ...TICK_STYLE,
        textBorderColor: 'white',
        textBorderWidth: 3,
        formatter: column.choices ? undefined : tickLabel,
      },
    })) as EChartsOption['parallelAxis'],
  };
}

function buildLines({ results, selected }: Linked, columns: Column[]): Marks {
  const few = selected.length <= 40;
  const backdrop = selected.length < results.all.length ? sample(results.all, MOST_LINES / 3) : [];
  const spans = columns.map(axisSpan);
  return {
    paint(pen, chart) {
      const [width, height] = [chart.getWidth(), chart.getHeight()];
      const { side, top } = buildFrame(columns, width);
      const gap = (width - 2 * side) / Math.max(1, columns.length - 1);
      function draw(variants: number[], strokeStyle: string, globalAlpha: number): void {
        Object.assign(pen, { strokeStyle, globalAlpha, lineWidth: few ? 1.5 : 1 });
        for (const i of variants) {
          let lifted = true;
          pen.beginPath();
          spans.forEach(({ min, max }, k) => {
            const y = top + ((max - columns[k].values[i]) / (max - min)) * (height - top - BOTTOM);
            pen[lifted ? 'moveTo' : 'lineTo'](side + k * gap, y);
            lifted = Number.isNaN(y);
          });
          pen.stroke();
        }
      }
      draw(backdrop, UNSELECTED.colour, 0.7);
      for (const [verdict, variants] of byVerdict(results, sample(selected, MOST_LINES)))
        draw(variants, VERDICTS[verdict].colour, few ? 0.85 : 0.4);
    },
  };
}

/** The action that shows a selection's ranges on the axes. */
function buildCovers({ ranges }: Selection, columns: Column[]): Payload {
  const intervalsOn = (column: Column): number[][] => {
    const [least, most] = column.extent;
    return ranges
      .filter((range) => range.column === column && (range.min ?? range.max) !== undefined)
      .map(({ min = least, max = most }) => [Math.max(min, least), Math.min(max, most)])
      .filter(([min, max]) => min <= max);
  };
  return {
    type: 'axisAreaSelect',
    batch: columns.map((column) => ({ parallelAxisId: column.name, intervals: intervalsOn(column) })),
  };
}

export function Parallel({ columns, ...linked }: Linked & { columns: Column[] }): ReactNode {
  const { results, selection, selected } = linked;
  function select({ parallelAxisId, intervals }: { parallelAxisId: string; intervals: number[][] }): void {
    const [column] = columns.filter(({ name }) => name === parallelAxisId);
    if (intervals.length) selectRanges(dragged(column, intervals[intervals.length - 1]));
    else changeView(withoutRanges([column]));
  }

  return (
    <Chart
      title="Parallel coordinates"
      height={250}
      option={useCallback(({ width }) => buildAxes(columns, width), [columns])}
      marks={useMemo(() => buildLines(linked, columns), [selected, selection, columns])}
      rows={() => variantRows(results, columns, selected)}
      actions={
        <Checklist
          label="Columns"
          options={results.columns}
          chosen={columns.map(({ name }) => name)}
          onChange={(column) => changeView({ column })}
        />
      }
      hint="Drag along an axis to select."
      note={
        failureNote(linked) +
        (selected.length > MOST_LINES
          ? ` An even sample of ${MOST_LINES} of the selected variants is drawn.`
          : '') +
        (selected.length < results.all.length && results.all.length > MOST_LINES / 3
          ? ` Grey lines are a sample of ${MOST_LINES / 3} from the whole study.`
          : '')
      }
      dispatch={useMemo(() => buildCovers(selection, columns), [selection, columns])}
      on={{ axisareaselected: select }}
    />
  );
}
