import { useMemo, type ReactNode } from 'react';
import { LineChart } from '../charts/LineChart';
import { Frames } from './Frames';
import { buildPlots, type CurvePlot } from './plots';
import type { Sheet } from './Sheet';

/** A curve goes in the section that its axes and kind suggest. */
const SECTIONS = {
  Response: { grid: 'three', height: 340 },
  Drawings: { grid: 'three', height: 280 },
  'Over the height': { grid: 'four', height: 280 },
  Histories: { grid: 'stack', height: 150 },
};

function pageSection({ spec, upright }: CurvePlot): keyof typeof SECTIONS {
  if (spec.kind) return spec.kind === 'drawing' ? 'Drawings' : 'Response';
  return upright ? 'Over the height' : spec.x.label === 'Time' ? 'Histories' : 'Response';
}

export function Curves({ sheet, record }: { sheet: Sheet; record: number }): ReactNode {
  const plots = useMemo(() => buildPlots(sheet, record), [sheet, record]);
  return Object.entries(SECTIONS).map(([title, { grid, height }]) => {
    const members = plots.filter((plot) => pageSection(plot) === title);
    return (
      members.length > 0 && (
        <section key={title} className="stack">
          <h2>{title}</h2>
          <div className={grid}>
            {members.map((plot) =>
              plot.spec.kind === 'frames' ? (
                <Frames key={`${plot.spec.name} ${plot.lines.length}`} plot={plot} height={height} />
              ) : (
                <LineChart
                  key={plot.spec.name}
                  title={plot.spec.label}
                  height={height}
                  plot={plot}
                  note={plot.note}
                />
              ),
            )}
          </div>
        </section>
      )
    );
  });
}
