// examples/fox-nrha.yaml: each capacity design envelope over the mean demand, for docs/methods/capacity-design.md.
import type { Series } from '@spandrel/analyses';
import { readRecord, responseSpectrum, spectralAcceleration } from '@spandrel/motions';
import { sharedFile, withShared } from '@spandrel/testing';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mean, rootMeanSquare, standardDeviation } from 'simple-statistics';
import { loadExample, runExample, type ExampleVariant } from '../../../tests/examples/runExample';

const PERIODS = Array.from({ length: 30 }, (_, i) => 0.2 * 30 ** (i / 29));

/** The ten FEMA P695 far-field components nearest the spectrum in shape from 0.2 s to 6 s, scaled to fit it there. */
async function realRecords(): Promise<{ file: string; scale: number }[]> {
  const { spectrum } = (await loadExample('fox')).definition.hazard;
  if (!spectrum) throw new Error('fox.yaml has no spectrum');
  const folder = sharedFile('records/p695');
  return readdirSync(folder)
    .filter((name) => name.startsWith('RSN'))
    .map((name) => {
      const file = join(folder, name);
      const ordinates = responseSpectrum(readRecord(readFileSync(file)), PERIODS);
      const gaps = PERIODS.map((period, i) =>
        Math.log(spectralAcceleration(spectrum, period) / ordinates[i]),
      );
      return { file, scale: Math.exp(mean(gaps)), misfit: standardDeviation(gaps) };
    })
    .sort((a, b) => a.misfit - b.misfit)
    .slice(0, 10)
    .map(({ file, scale }) => ({ file, scale }));
}

type Line = Omit<Series, 'x' | 'y'> & { x: number[]; y: number[] };

function valueAt({ x, y }: Line, z: number): number {
  const i = Math.max(
    1,
    y.findIndex((level) => level >= z),
  );
  return x[i - 1] + ((x[i] - x[i - 1]) * (z - y[i - 1])) / (y[i] - y[i - 1]);
}

function reportLines({ results }: ExampleVariant, analysis: string, curve: string): Line[] {
  return results
    .filter((result) => result.analysis === analysis)
    .flatMap(({ curves }) => (curves[curve] ?? []) as Line[]);
}

function meanDemand(variant: ExampleVariant, curve: string): Line {
  const lines = reportLines(variant, 'nrha', curve);
  return { name: 'Mean', x: lines[0].x.map((_, i) => mean(lines.map(({ x }) => x[i]))), y: lines[0].y };
}

function compare(variant: ExampleVariant, curve: string): void {
  const demand = meanDemand(variant, curve);
  console.log(`  ${curve}, mean demand from the base up: ${demand.x.map((x) => x.toFixed(0)).join(' ')}`);
  for (const envelope of reportLines(variant, 'capacity-design', curve)) {
    const ratios = demand.x.map((x, i) => valueAt(envelope, demand.y[i]) / x);
    const misfit = rootMeanSquare(ratios.map(Math.log)).toFixed(2);
    console.log(
      `    ${envelope.name.padEnd(15)} ${ratios.map((ratio) => ratio.toFixed(2)).join(' ')}  rms of log ${misfit}`,
    );
  }
}

function report(variant: ExampleVariant): void {
  const ok = variant.rows.filter(({ status }) => status === 'ok');
  const [row] = ok;
  const elastic = row['nrha.elasticAboveHinge'];
  console.log(
    `${100 * row.scale} %, steel above the hinge ${elastic ? 'elastic' : 'yielding'}: ${ok.length} of ${variant.rows.length} ok`,
  );
  if (elastic) return compare(variant, 'wallMomentEnvelope');
  compare(variant, 'shearEnvelope');
  compare(variant, 'pierShearEnvelope');
  const { x, y } = meanDemand(variant, 'curvatureEnvelope');
  const curvature = Math.max(...x.filter((_, i) => y[i] > row.plasticHingeLength));
  console.log(
    `  mean curvature ductility above the hinge ${((3 * curvature) / row.foxCurvatureLimit).toFixed(2)} (paper: under 3)`,
  );
  console.log(
    `  mean storey drift ${mean(ok.map(({ storeyDrift }) => storeyDrift)).toFixed(4)} (design: ${row.designDrift})`,
  );
}

export default async function foxNrha(): Promise<void> {
  console.log('Synthetic motions');
  (await runExample('fox-nrha')).forEach(report);
  if (!withShared) return;
  const records = await realRecords();
  console.log('\nRecorded motions', records);
  (await runExample('fox-nrha', { 'hazard/records': records })).forEach(report);
}
