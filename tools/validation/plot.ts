// `npx tsx tools/validation/plot.ts` draws the pictures of docs/validation.md and prints the rows of its table.
import { init } from 'echarts';
import { writeFileSync } from 'node:fs';
import { replay, type Point } from './replay';
import { specimens } from './specimens';

const MOST_POINTS = 2500;

function chartOf(name: string, panels: Record<string, Point[]>): string {
  const all = Object.values(panels).flat();
  const axis = (index: number, label: string, unit: number): object[] => {
    const max = unit * Math.ceil(Math.max(...all.map((point) => Math.abs(point[index]))) / unit);
    return [0, 1].map((gridIndex) => ({
      gridIndex,
      min: -max,
      max,
      interval: max / 2,
      name: label,
      nameLocation: 'middle',
      nameGap: 26 + 14 * index,
    }));
  };
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 860, height: 340 });
  chart.setOption({
    animation: false,
    backgroundColor: 'white',
    title: Object.keys(panels).map((panel, i) => ({
      text: `${name}, ${panel}`,
      left: 60 + 430 * i,
      top: 6,
      textStyle: { fontSize: 14 },
    })),
    grid: [0, 1].map((i) => ({ left: 65 + 430 * i, width: 345, top: 40, bottom: 50 })),
    xAxis: axis(0, 'Displacement (mm)', 20),
    yAxis: axis(1, 'Force (kN)', 100),
    series: Object.values(panels).map((points, i) => ({
      type: 'line',
      xAxisIndex: i,
      yAxisIndex: i,
      symbol: 'none',
      lineStyle: { width: 1, color: ['#333333', '#1f63b4'][i] },
      data: points.filter((_, at) => at % Math.ceil(points.length / MOST_POINTS) === 0),
    })),
  });
  const svg = chart.renderToSVGString();
  chart.dispose();
  return svg;
}

for (const specimen of specimens) {
  const { name } = specimen;
  const { measured, computed } = replay(specimen);
  const softer = replay(specimen, { hardening: 0.005 }).computed;
  const file = new URL(`../../docs/images/validation-${name}.svg`, import.meta.url);
  writeFileSync(file, chartOf(name, { measured: measured.points, computed: computed.points }));
  const ratios = (peaks: number[]): string =>
    peaks.map((peak, i) => (peak / measured.peaks[i]).toFixed(3)).join(', ');
  const cells = [
    name,
    ...[measured, computed].map(({ peaks }) => peaks.map(Math.round).join(', ')),
    ratios(computed.peaks),
    ratios(softer.peaks),
    ...[measured, computed].map(({ energy }) => Math.round(energy)),
    (computed.energy / measured.energy).toFixed(2),
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
