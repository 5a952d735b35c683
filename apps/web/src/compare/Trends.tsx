import { useMemo, type ReactNode } from 'react';
import { LineChart, type Line, type Plot } from '../charts/LineChart';
import { makeBins } from '../results/bins';
import type { Column } from '../results/Results';
import { commonLimits, familyValues, type Family } from './families';

/** The means of both quantities within each bin of x. */
function binnedTrend(family: Family, x: Column, y: Column): Line {
  const [xs, ys] = [familyValues(family, x), familyValues(family, y)];
  const { bins, positions } = makeBins({ values: xs }, 25, Math.min(12, Math.ceil(Math.sqrt(xs.length))));
  const sums = bins.map(() => ({ x: 0, y: 0, count: 0 }));
  positions.forEach((bin, i) => {
    if (bin < 0 || Number.isNaN(ys[i])) return;
    sums[bin].x += xs[i];
    sums[bin].y += ys[i];
    sums[bin].count++;
  });
  const filled = sums.filter(({ count }) => count > 0);
  return {
    name: family.name,
    colour: family.colour,
    width: 2,
    x: filled.map((sum) => sum.x / sum.count),
    y: filled.map((sum) => sum.y / sum.count),
  };
}

interface Props {
  families: Family[];
  x: Column;
  y: Column;
  controls: ReactNode;
}

export function Trends({ families, x, y, controls }: Props): ReactNode {
  const plot = useMemo(
    (): Plot => ({
      x,
      y,
      lines: families.map((family) => binnedTrend(family, x, y)),
      yLimits: commonLimits(families, y),
      xAxis: { scale: true },
    }),
    [families, x, y],
  );
  const absent = plot.lines.filter((line) => line.x.length === 0).map(({ name }) => name);
  return (
    <LineChart
      title="Trends"
      height={280}
      plot={plot}
      controls={controls}
      note={`Means of the variants that have a value.${absent.length ? ` Not drawn, for want of values: ${absent.join('; ')}.` : ''}`}
    />
  );
}
