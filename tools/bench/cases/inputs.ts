// Reading, planning and exporting at a usual size and at ten times it. Time and memory must not grow faster than that.
import { builtIns } from '@spandrel/analyses';
import { writeTable } from '@spandrel/exports';
import { readRecord, responseSpectrum } from '@spandrel/motions';
import { loadStudy, uploadedFiles, type Column, type Row } from '@spandrel/study';
import { execFileSync } from 'node:child_process';
import process from 'node:process';
import { Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';

const lines = (count: number, line: (i: number) => string): string =>
  Array.from({ length: count }, (_, i) => line(i)).join('\n');

function study(more: string, table = ''): () => Promise<unknown> {
  const files = uploadedFiles(new Map([['t.csv', Buffer.from(table)]]));
  return () =>
    loadStudy({ registry: builtIns, fileName: 's.yaml', source: `analyses: [capacity]\n${more}`, files });
}

const PRESET = 'design: { preset: CW12-30 }\n';
const sample = (count: number): string =>
  `vary: { pier.leg: { from: 4, to: 5 }, beta: { from: -1, to: 1 } }\nsampling: { method: sobol, count: ${count} }`;

function exporting(
  format: Parameters<typeof writeTable>[1]['format'],
): (size: number) => () => Promise<void> {
  const columns = Array.from({ length: 20 }, (_, i): Column => ({
    name: `c${i}`,
    label: '',
    unit: 'kN',
    type: 'number',
  }));
  async function* rows(count: number): AsyncGenerator<Row> {
    for (let i = 0; i < count; i++)
      yield Object.fromEntries(columns.map(({ name }, c) => [name, Math.sin(i * (c + 1))]));
  }
  return (size) => () =>
    writeTable(
      { columns, rows: rows(size) },
      { format, source: '', sink: new Writable({ write: (_, __, done) => done() }) },
    );
}

/** The usual size, and what makes the input of a size and returns the work to be measured. */
const CASES: Record<string, [number, (size: number) => () => unknown]> = {
  'points of a record, with its spectrum': [
    20_000,
    (size) => {
      const bytes = Buffer.from(
        `t,a (g)\n${lines(size, (i) => `${(i / 200).toFixed(3)},${Math.sin(i).toFixed(6)}`)}`,
      );
      return () => responseSpectrum(readRecord(bytes), [0.02, 0.1, 0.5, 1, 2, 5]);
    },
  ],
  variants: [10_000, (size) => study(PRESET + sample(size))],
  'variants, derived and filtered': [
    10_000,
    (size) => study(`${PRESET}derived: { beam.depth: span / 2 }\nfilter: depth < 3\n${sample(size)}`),
  ],
  'rows of a CSV table': [
    5000,
    (size) =>
      study(
        `${PRESET}variants: t.csv`,
        `label,beam.depth (mm),beta\n${lines(size, (i) => `v${i},${1000 + i / 100},0.5`)}`,
      ),
  ],
  'rows in the study file': [
    1000,
    (size) => study(`${PRESET}variants:\n${lines(size, (i) => `  - { label: v${i}, beam.depth: 1250 mm }`)}`),
  ],
  'storeys, in 2,000 variants': [
    50,
    (size) => study(`design: { preset: CW12-30, storeys: ${size} }\n${sample(2000)}`),
  ],
  'rows to CSV': [10_000, exporting('csv')],
  'rows to xlsx': [10_000, exporting('xlsx')],
  'rows to Parquet': [10_000, exporting('parquet')],
};

/** Seconds of CPU, and megabytes by which the process's peak grew. */
async function measure(name: string, size: number): Promise<number[]> {
  const [usual, make] = CASES[name];
  await make(Math.ceil(usual / 10))();
  const work = make(size);
  const [start, peak] = [process.cpuUsage(), process.resourceUsage().maxRSS];
  await work();
  const { user, system } = process.cpuUsage(start);
  return [(user + system) / 1e6, (process.resourceUsage().maxRSS - peak) / 1024];
}

const file = fileURLToPath(import.meta.url);

/** Each case runs in a process of its own, since a peak of memory never falls. */
export default function inputs(): void {
  for (const [name, [usual]] of Object.entries(CASES)) {
    const [[seconds, memory], [tenSeconds, tenMemory]] = [usual, 10 * usual].map((size): number[] =>
      JSON.parse(
        execFileSync(process.execPath, [...process.execArgv, file, name, String(size)], { encoding: 'utf8' }),
      ),
    );
    console.log(
      `${usual} and ${10 * usual} ${name}: ${seconds.toFixed(2)} and ${tenSeconds.toFixed(2)} s of CPU, ${(tenSeconds / seconds).toFixed(1)} times (target: about 10); ${memory.toFixed(0)} and ${tenMemory.toFixed(0)} MB more`,
    );
  }
}

if (process.argv[1] === file)
  console.log(JSON.stringify(await measure(process.argv[2], Number(process.argv[3]))));
