import type { EChartsOption, Payload } from 'echarts';
import { use, useEffectEvent, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Card } from '../ui/Card';
import { CaptionContext } from '../view/Caption';
import type { Cell } from './csv';
import { init, type EChartsType } from './echarts';
import type { Marks } from './Marks';
import { FONT } from './palette';
import { saveCsv, saveImage } from './save';
import { useMarks } from './useMarks';

export interface Size {
  width: number;
  height: number;
}

export interface ChartProps {
  title: string;
  height: number;
  /** Pixels that it needs besides, at a width, as for a long legend. */
  extraHeight?(width: number): number;
  /** The chart is drawn again whenever this changes, so it should be memoised. */
  option(size: Size): EChartsOption;
  /** It should be memoised too. */
  marks?: Marks;
  /** The chart's data, headings first. */
  rows(): Cell[][];
  actions?: ReactNode;
  controls?: ReactNode;
  note?: string;
  /** How to use it, which a saved image leaves out. */
  hint?: string;
  /** Handlers of ECharts' events. Their names must not change. */
  on?: Record<string, (event: never, chart: EChartsType) => void>;
  /** Is dispatched after each drawing, and whenever it changes. */
  dispatch?: Payload;
}

/** A chart on a card, which saves as an image and as CSV. */
export function Chart(props: ChartProps): ReactNode {
  const { title, height, option, marks, rows, controls, note, hint, on, dispatch } = props;
  const caption = use(CaptionContext);
  const box = useRef<HTMLDivElement>(null);
  const chart = useRef<EChartsType>(null);
  const [resizes, setResizes] = useState(0);
  const handle = useEffectEvent(
    (name: string, event: unknown) => chart.current && on?.[name](event as never, chart.current),
  );
  const redraw = useEffectEvent((room: Size = { width: box.current?.clientWidth ?? 0, height }) => {
    const { current } = chart;
    if (!current || !box.current || !room.width) return;
    const size = { ...room, height: room.height + (props.extraHeight?.(room.width) ?? 0) };
    box.current.style.minHeight = `${size.height}px`;
    if (current.getWidth() !== size.width || current.getHeight() !== size.height) current.resize(size);
    current.setOption({ animation: false, textStyle: { fontFamily: FONT }, ...option(size) }, true);
  });

  useLayoutEffect(() => {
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
    for (const name of Object.keys(on ?? {})) created.on(name, (event) => void handle(name, event));
    const observer = new ResizeObserver(() => {
      if (element.clientWidth !== created.getWidth()) setResizes((count) => count + 1);
    });
    observer.observe(element);
    return () => {
      ending.abort();
      observer.disconnect();
      created.dispose();
    };
  }, []);

  const axes = [option, resizes, height];
  useLayoutEffect(() => redraw(), axes);
  useLayoutEffect(() => {
    if (dispatch) chart.current?.dispatchAction(dispatch, { silent: true });
  }, [dispatch, ...axes]);
  const layer = useMarks(chart, marks, axes);

  const actions = (
    <>
      {props.actions}
      <button
        className="quiet"
        aria-label={`Save ${title} as an image`}
        onClick={() => chart.current && saveImage(chart.current, { title, caption, note, marks })}
      >
        PNG
      </button>
      <button
        className="quiet"
        aria-label={`Save ${title} as CSV`}
        onClick={() => saveCsv(`${caption.subject} ${title}`, rows())}
      >
        CSV
      </button>
    </>
  );
  return (
    <Card title={title} actions={actions} controls={controls} note={[note, hint].filter(Boolean).join(' ')}>
      <div className="plot">
        {layer}
        <div ref={box} className="chart" style={{ height }} role="img" aria-label={title} />
      </div>
    </Card>
  );
}
