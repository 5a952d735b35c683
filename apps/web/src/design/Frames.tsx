import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { LineChart } from '../charts/LineChart';
import { BLUE, FAINT } from '../charts/palette';
import { findExtent } from '../charts/toScale';
import { changeView, useView } from '../view/useView';
import type { CurvePlot } from './plots';

const FRAME_MILLISECONDS = 80;

/** Shows the instants of a curve one at a time, starting from the one that reaches furthest. */
export function Frames({ plot, height }: { plot: CurvePlot; height: number }): ReactNode {
  const { spec, lines } = plot;
  const reaches = useMemo(() => lines.map(({ x }) => Math.max(...findExtent(x).map(Math.abs))), [lines]);
  const reach = Math.max(...reaches);
  const setting = `frame.${spec.name}`;
  const asked = Number(useView().get(setting) ?? NaN);
  // While it moves, the address is left alone: browsers limit how often it may change.
  const [moving, setMoving] = useState<{ frame: number; playing: boolean }>();
  const frame = moving?.frame ?? (lines[asked] ? asked : reaches.indexOf(reach));
  useEffect(() => {
    if (!moving) return undefined;
    const next = (): void =>
      moving.playing
        ? setMoving({ ...moving, frame: (frame + 1) % lines.length })
        : changeView({ [setting]: frame });
    const timer = setTimeout(next, moving.playing ? FRAME_MILLISECONDS : 300);
    return () => clearTimeout(timer);
  }, [moving]);

  const shown = useMemo(() => {
    const line = lines[frame];
    const end = Number((1.1 * reach).toPrecision(2)) || 1;
    const rest = { ...line, name: 'At rest', x: line.x.map(() => 0), colour: FAINT, width: 1 };
    return {
      ...plot,
      lines: [rest, { ...line, colour: BLUE, width: 2.5 }],
      xAxis: { min: -end, max: end, interval: end / 2 },
    };
  }, [plot, frame]);
  return (
    <LineChart
      title={spec.label}
      height={height - 36}
      plot={shown}
      lines={lines}
      note={plot.note}
      controls={
        <>
          <button onClick={() => setMoving({ frame, playing: !moving?.playing })}>
            {moving?.playing ? 'Pause' : 'Play'}
          </button>
          <input
            type="range"
            aria-label="Instant"
            aria-valuetext={lines[frame].name}
            max={lines.length - 1}
            value={frame}
            onChange={({ target }) => setMoving({ frame: target.valueAsNumber, playing: false })}
          />
        </>
      }
    />
  );
}
