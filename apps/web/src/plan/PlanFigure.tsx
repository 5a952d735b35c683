import type { CustomSeriesRenderItemAPI, EChartsOption } from 'echarts';
import { CustomChart } from 'echarts/charts';
import { TooltipComponent, VisualMapContinuousComponent } from 'echarts/components';
import { useCallback, type ReactNode } from 'react';
import { Chart, type ChartProps, type Size } from '../charts/Chart';
import { register } from '../charts/echarts';
import { FAINT, INK, MUTED, ORANGE } from '../charts/palette';
import { tooltipOption } from '../charts/parts';
import { toScale } from '../charts/toScale';
import { axisTitle, formatNumber, type Measure } from '../text/format';
import type { Figure, Patch } from './patches';

register([CustomChart, TooltipComponent, VisualMapContinuousComponent]);

/** What the colours of walls and of beams stand for, and the value at the dark end of each. */
export type Scales = Partial<Record<Patch['part'], Measure & { most: number }>>;

/** Each ramp is of one hue (ColorBrewer), so that walls and beams are told apart at any demand. */
const PARTS: { part: Patch['part']; colour: string; ramp?: string[] }[] = [
  { part: 'floor', colour: '#f1f3f6' },
  { part: 'wall', colour: '#8797ab', ramp: ['#deebf7', '#6baed6', '#08306b'] },
  { part: 'beam', colour: ORANGE, ramp: ['#fee6ce', '#fd8d3c', '#7f2704'] },
];

const AXES: Record<'plan' | 'elevation', [Measure, Measure]> = {
  plan: [
    { label: 'x', unit: 'm' },
    { label: 'y', unit: 'm' },
  ],
  elevation: [
    { label: 'Along each wall in turn', unit: 'm' },
    { label: 'Height', unit: 'm' },
  ],
};

/** Pixels. */
const KEY_ROW = 19;

interface Props extends Pick<ChartProps, 'title' | 'height' | 'note' | 'controls'> {
  view: keyof typeof AXES;
  /** It should be memoised, as should `scales`. */
  figure: Figure;
  scales?: Scales;
}

function describePatch({ part, name, storey, value }: Patch, scales?: Scales): string[] {
  const scale = scales?.[part];
  return [
    storey === undefined ? name : `${name}, storey ${storey + 1}`,
    ...(scale ? [`${scale.label}: ${formatNumber(value)} ${scale.unit}`] : []),
  ];
}

function figureOption(size: Size, { view, figure: { patches, names }, scales }: Props): EChartsOption {
  const points = [...patches.flatMap(({ outlines }) => outlines.flat()), ...names.map(({ point }) => point)];
  const groups = PARTS.map((each) => ({ ...each, own: patches.filter(({ part }) => part === each.part) }));
  const keys = groups.flatMap(({ part, ramp }, seriesIndex) =>
    scales?.[part] ? { ...scales[part], ramp, seriesIndex } : [],
  );
  return {
    ...toScale(
      size,
      AXES[view],
      [points.map(([x]) => x), points.map(([, y]) => y)],
      8 + KEY_ROW * keys.length,
    ),
    tooltip: tooltipOption(({ seriesIndex, dataIndex }) =>
      describePatch(groups[seriesIndex].own[dataIndex], scales),
    ),
    visualMap: keys.map(({ most, ramp, seriesIndex, ...measure }, row) => ({
      type: 'continuous',
      seriesIndex,
      dimension: 2,
      min: 0,
      max: most || 1,
      inRange: { color: ramp },
      orient: 'horizontal',
      left: 0,
      top: KEY_ROW * row,
      padding: 2,
      itemWidth: 9,
      itemHeight: 60,
      hoverLink: false,
      text: [`${formatNumber(most, 3)}  ${axisTitle(measure)}`, '0'],
      textGap: 4,
      textStyle: { color: MUTED, fontSize: 11 },
    })),
    series: [
      ...groups.map(({ part, colour, own }) => ({
        type: 'custom' as const,
        silent: part === 'floor',
        progressive: 0,
        data: own.map(({ outlines, value }) => [...outlines[0][0], value ?? 0]),
        renderItem: ({ dataIndex }: { dataIndex: number }, api: CustomSeriesRenderItemAPI) => {
          const { outlines, value } = own[dataIndex];
          const pathData = outlines.map(
            (outline) => `M${outline.map((point) => api.coord(point).join(' ')).join('L')}z`,
          );
          const fill = !scales ? colour : value === undefined ? FAINT : api.visual('color');
          // An edge of the same colour closes the seam between storeys.
          const style = { fill, stroke: part === 'floor' ? FAINT : fill, lineWidth: 0.6 };
          return { type: 'path', shape: { pathData: pathData.join('') }, style } as never;
        },
      })),
      {
        type: 'custom',
        silent: true,
        data: names.map(({ point }) => point),
        renderItem: ({ dataIndex }, api) => {
          const { name, point, angle } = names[dataIndex];
          const [x, y] = api.coord(point);
          const style = {
            text: name,
            fill: INK,
            fontSize: 10,
            align: 'center',
            verticalAlign: 'middle',
          } as const;
          return { type: 'text', x, y, rotation: (angle * Math.PI) / 180, style };
        },
      },
    ],
  };
}

/** A plan or its elevations, to scale. */
export function PlanFigure(props: Props): ReactNode {
  const { view, figure, scales, ...chart } = props;
  const option = useCallback((size: Size) => figureOption(size, props), [view, figure, scales]);
  return (
    <Chart
      {...chart}
      option={option}
      rows={() => [
        ['Part', 'Name', 'Storey', 'Quantity', 'Value', 'Corners (m)'],
        ...figure.patches.map(({ part, name, storey, value, outlines }) => [
          part,
          name,
          storey === undefined ? '' : storey + 1,
          scales?.[part] ? axisTitle(scales[part]) : '',
          value ?? '',
          JSON.stringify(outlines, (_, each) => (typeof each === 'number' ? Number(each.toFixed(4)) : each)),
        ]),
      ]}
    />
  );
}
