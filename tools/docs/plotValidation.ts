// `npx tsx tools/docs/plotValidation.ts` draws the pictures of docs/validation.md and prints the rows of its tables.
import { init } from 'echarts';
import { writeFileSync } from 'node:fs';
import { mean, sampleStandardDeviation } from 'simple-statistics';
import { replay, type Loops, type Point } from '../../tests/laboratory/replay';
import { specimens } from '../../tests/laboratory/specimens';
import { tabledStrengthRatios } from '../../tests/laboratory/tabledWalls';

const MOST_POINTS = 2500;

function drawChart(name: string, panels: Record<string, Point[]>): string {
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

const printRow = (...cells: (string | number)[]): void => console.log(`| ${cells.join(' | ')} |`);

function peakRatios({ measured, computed }: Record<'measured' | 'computed', Loops>, digits: number): string {
  return computed.peaks.map((peak, i) => (peak / measured.peaks[i]).toFixed(digits)).join(', ');
}

for (const specimen of specimens) {
  const { name } = specimen;
  const { measured, computed } = replay(specimen);
  const file = new URL(`../../docs/images/validation-${name}.svg`, import.meta.url);
  writeFileSync(file, drawChart(name, { measured: measured.points, computed: computed.points }));
  printRow(
    name,
    ...[measured, computed].map(({ peaks }) => peaks.map(Math.round).join(', ')),
    peakRatios({ measured, computed }, 3),
    ...[measured, computed].map(({ energy }) => Math.round(energy)),
    (computed.energy / measured.energy).toFixed(2),
  );
}

const DEPARTURES = [
  { hingeCentre: 0.5, shearStiffness: 0.1 },
  { shearStiffness: 0.1 },
  { hingeCentre: 0.5 },
  {},
  { hingeCentre: 0.5, shearStiffness: 0.1, hardening: 0.005 },
  { hardening: 0.0055 },
  { legStrips: 60, flangeStrips: 6, storeyElements: 8 },
];

for (const options of DEPARTURES) {
  const tabled = tabledStrengthRatios(options);
  const scatter = (100 * sampleStandardDeviation(tabled)) / mean(tabled);
  printRow(
    JSON.stringify(options),
    ...specimens.map((specimen) => peakRatios(replay(specimen, options), 2)),
    `${mean(tabled).toFixed(2)} ± ${scatter.toFixed(0)} % of ${tabled.length}`,
  );
}
