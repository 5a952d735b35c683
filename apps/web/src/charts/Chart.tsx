import type { EChartsOption } from 'echarts';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { Card } from '../ui/Card';
import type { Cell } from './csv';
import { init, type EChartsType } from './echarts';
import { FONT } from './palette';
import { saveCsv, saveImage } from './save';

export interface Size {
  width: number;
  height: number;
}

export interface ChartProps {
  title: string;
  height: number;
  /** The chart is drawn again whenever this changes, so it should be memoised. */
  option(size: Size): EChartsOption;
  /** The chart's data, headings first. */
  rows(): Cell[][];
  actions?: ReactNode;
  controls?: ReactNode;
  note?: string;
  /** Handlers of ECharts' events. Their names must not change. */
  on?: Record<string, (event: never) => void>;
  afterDrawing?(chart: EChartsType): void;
}

/** A chart on a card, which saves as an image and as CSV. */
export function Chart(props: ChartProps): ReactNode {
  const { title, height, option, rows, controls, note, on, afterDrawing } = props;
  const box = useRef<HTMLDivElement>(null);
  const chart = useRef<EChartsType>(null);
  const [width, setWidth] = useState(0);
  const handle = useEffectEvent((name: string, event: unknown) => on?.[name](event as never));
  const redraw = useEffectEvent((size: Size = { width, height }) => {
    const { current } = chart;
    if (!current || !size.width) return;
    if (current.getWidth() !== size.width || current.getHeight() !== size.height) current.resize(size);
    current.setOption({ animation: false, textStyle: { fontFamily: FONT }, ...option(size) }, true);
    afterDrawing?.(current);
  });

  useEffect(() => {
    const element = box.current as HTMLDivElement;
    // A page that is meant for printing says how wide its charts are on paper.
    const paper = Number(getComputedStyle(element).getPropertyValue('--paper-width'));
    const created = (chart.current = init(element, undefined, paper ? { devicePixelRatio: 2 } : {}));
    const ending = new AbortController();
    if (paper) {
      addEventListener('beforeprint', () => redraw({ width: paper, height: Math.round(0.85 * height) }), {
        signal: ending.signal,
      });
      addEventListener('afterprint', () => redraw(), { signal: ending.signal });
    }
    for (const name of Object.keys(on ?? {})) created.on(name, (event) => handle(name, event));
    const observer = new ResizeObserver(() => setWidth(element.clientWidth));
    observer.observe(element);
    return () => {
      ending.abort();
      observer.disconnect();
      created.dispose();
    };
  }, []);

  useEffect(() => redraw(), [option, width, height]);

  const actions = (
    <>
      {props.actions}
      <button
        className="quiet"
        aria-label={`Save ${title} as an image`}
        onClick={() => chart.current && saveImage(chart.current, title, note)}
      >
        PNG
      </button>
      <button className="quiet" aria-label={`Save ${title} as CSV`} onClick={() => saveCsv(title, rows())}>
        CSV
      </button>
    </>
  );
  return (
    <Card title={title} actions={actions} controls={controls} note={note}>
      <div ref={box} className="chart" style={{ height }} role="img" aria-label={title} />
    </Card>
  );
}
