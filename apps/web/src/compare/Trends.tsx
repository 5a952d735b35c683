import { useMemo, type ReactNode } from 'react';
import { LineChart, type Line, type Plot } from '../charts/LineChart';
import { makeBins } from '../results/bins';
import { countFailed, describeFailed } from '../results/failures';
import type { Column } from '../results/Results';
import { axisTitle } from '../text/format';
import { commonLimits, familyValues, limitNotes, type Family } from './families';

interface Point {
  x: number;
  /** NaN if no variant there has a value. */
  y: number;
  count: number;
  failed: number;
}

/** The means of both quantities within each bin of x. */
function binnedMeans(family: Family, x: Column, y: Column): Point[] {
  const [xs, ys] = [familyValues(family, x), familyValues(family, y)];
  const { bins, positions } = makeBins({ values: xs }, 25, Math.min(12, Math.ceil(Math.sqrt(xs.length))));
  const members = bins.map((): number[] => []);
  positions.forEach((bin, i) => members[bin]?.push(i));
  return members.flatMap((all, bin) => {
    if (all.length === 0) return [];
    const valued = all.filter((i) => !Number.isNaN(ys[i]));
    const mean = (values: Float64Array): number =>
      valued.reduce((sum, i) => sum + values[i], 0) / valued.length;
    const failed = countFailed(
      family.results,
      all.map((i) => family.variants[i]),
    );
    return { x: valued.length ? mean(xs) : bins[bin].middle, y: mean(ys), count: all.length, failed };
  });
}

function trendLine({ name, colour, failed, variants }: Family, points: Point[]): Line {
  return {
    name: failed ? `${name} (${describeFailed(failed, variants.length)})` : name,
    colour,
    width: 2,
    dashed: failed > 0,
    x: points.map(({ x }) => x),
    y: points.map(({ y }) => (Number.isNaN(y) ? null : y)),
    flags: points
      .filter(({ y, failed }) => failed > 0 && !Number.isNaN(y))
      .map(({ x, y, failed, count }) => ({ x, y, text: describeFailed(failed, count) })),
  };
}

interface Props {
  families: Family[];
  x: Column;
  y: Column;
  controls: ReactNode;
}

export function Trends({ families, x, y, controls }: Props): ReactNode {
  const points = useMemo(() => families.map((family) => binnedMeans(family, x, y)), [families, x, y]);
  const plot = useMemo(
    (): Plot => ({
      x,
      y,
      lines: families.map((family, i) => trendLine(family, points[i])),
      yLimits: commonLimits(families, y),
      xAxis: { scale: true },
    }),
    [points],
  );
  const names = (lines: Line[]): string => lines.map(({ name }) => name).join('; ');
  const absent = plot.lines.filter((line) => line.y.every((value) => value === null));
  const failing = plot.lines.filter((line) => line.dashed && !absent.includes(line));
  const notes = [
    'Means of the variants that have a value and did not fail.',
    failing.length > 0 && `Dashed where a family has failures, which its line leaves out: ${names(failing)}.`,
    absent.length > 0 && `Not drawn, for want of values: ${names(absent)}.`,
    ...limitNotes(families, y),
  ];
  return (
    <LineChart
      title="Trends"
      height={280}
      plot={plot}
      rows={() => [
        ['Series', axisTitle(x), axisTitle(y), 'Variants', 'Failed', 'Failed in the family'],
        ...families.flatMap(({ name, failed: inFamily }, i) =>
          points[i].map(({ x, y, count, failed }) => [name, x, y, count, failed, inFamily]),
        ),
      ]}
      controls={controls}
      note={notes.filter(Boolean).join(' ')}
    />
  );
}
