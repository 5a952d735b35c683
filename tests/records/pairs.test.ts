import { builtIns } from '@spandrel/analyses';
import { readStudyObject } from '@spandrel/files';
import { combinedSpectrum, pairMotions, readRecord, spectralAcceleration } from '@spandrel/motions';
import { planVariant } from '@spandrel/study';
import {
  expectClose,
  pulse,
  pulseEntry,
  Sandbox,
  sharedFile,
  studyFrom,
  withShared,
} from '@spandrel/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { peerSpectra, peerSrss } from './peerSpectra';

const spectrum = { code: 'asce7', sds: 1, sd1: 0.6, tl: 8 };
const base = { name: 'pairs', design: { preset: 'CW10-25' }, analyses: ['nrha'] };
const scales = (study) => planVariant(study, {}).scales;

describe.runIf(withShared)('the records of FEMA P695', () => {
  const load = (hazard) =>
    readStudyObject(
      {
        ...base,
        hazard: { spectrum, records: { file: sharedFile('records/p695/*.AT2'), pairs: true }, ...hazard },
      },
      { registry: builtIns, onWarning: () => undefined },
    );

  test('are paired as PEER lists them, and the file without a partner is named', async () => {
    const { cases, warnings } = await load({});
    const listed = peerSpectra().map(({ file }) => file);
    const expected = listed.flatMap((file, i) => (i % 2 ? [] : [file, listed[i + 1]].sort().join(' + ')));
    expect(cases.map(({ name }) => name).sort()).toEqual(expected.sort());
    expect(warnings.join()).toContain('left out RIO270.AT2, for want of a second component');
  });

  test("have PEER's SRSS within 1 %, and a RotD100 between that and the larger component", () => {
    const components = peerSpectra();
    peerSrss().forEach(({ periods, sa }, p) => {
      const [x, y] = components.slice(2 * p);
      const pair = pairMotions(readRecord(x.bytes), readRecord(y.bytes));
      for (const period of [0.05, 0.2, 1, 3]) {
        const at = periods.indexOf(period);
        const [srss, rotd] = ['srss', 'rotd100'].map(
          (combination) => combinedSpectrum(pair, [period], combination)[0],
        );
        expectClose(srss, sa[at], 0.01, { label: `${x.file} ${period}` });
        expect(rotd).toBeLessThan(1.01 * sa[at]);
        expect(rotd).toBeGreaterThan(0.99 * Math.max(x.sa[at], y.sa[at]));
      }
    });
    expect(peerSrss()).toHaveLength(21);
  });

  test.each([
    ['asce7', 'rotd100', 0.9, 2],
    ['tbdy2018', 'srss', 1.3, 1.5],
  ])("the best eleven meet %s's rule by %s, under a cap", async (rule, combination, share, to) => {
    const scaling = { method: 'suite', rule, period: 1, best: 11 };
    const free = scales(await load({ scaling }));
    const mostFactor = 0.9 * Math.max(...free);
    const study = await load({ scaling: { ...scaling, mostFactor } });
    const factors = scales(study);
    expect(factors).toHaveLength(11);
    expect(Math.max(...factors)).toBeLessThanOrEqual(mostFactor);
    const periods = Array.from({ length: 150 }, (_, i) => 0.2 * (to / 0.2) ** (i / 149));
    const spectra = study.cases.map(({ motion }, m) =>
      combinedSpectrum(motion, periods, combination).map((sa) => factors[m] * sa),
    );
    const ratios = periods.map(
      (period, p) =>
        spectra.reduce((sum, each) => sum + each[p], 0) / 11 / spectralAcceleration(spectrum, period),
    );
    expectClose(Math.min(...ratios), share, 0.005);
  });
});

const files = { 'a.txt': pulse(0.3), 'b.txt': pulse(0.1, 0.9) };
const pair = { x: 'a.txt', y: { file: 'b.txt' }, dt: 0.02, unit: 'g' };

test('a pair has one factor at every angle', async () => {
  const scaling = { method: 'pga', target: 0.4, combine: 'srss' };
  const study = await studyFrom(
    { ...base, hazard: { records: [pair], scaling, angles: ['45 deg', 90, 0] } },
    files,
  );
  expect(study.cases.map(({ name }) => name)).toEqual([
    'a.txt + b.txt, turned 45°',
    'a.txt + b.txt, turned 90°',
    'a.txt + b.txt',
  ]);
  for (const factor of scales(study)) expectClose(factor, 0.4 / Math.hypot(0.3, 0.1), 0.002);
  expect(study.warnings.join()).toContain('only the x component');
});

test.each([
  [{ records: [{ ...pair, y: { file: 'b.txt', dt: 0.01 } }] }, /records.0: a pair needs one time step/],
  [{ records: [{ ...pair, y: '*.txt' }] }, /one component each, but this gives 2/],
  [{ records: [{ x: 'a.txt' }] }, /records.0.y/],
  [{ records: [{ ...pulseEntry('*.txt'), pairs: true }] }, /no second component was found for a.txt, b.txt/],
  [{ records: [pulseEntry('a.txt')], angles: [0, 90] }, /angles: only pairs can be turned/],
  [{ records: [pair], angles: [0, 360] }, /an angle is given twice/],
  [{ spectrum, records: [pair, pulseEntry('a.txt')], scaling: 'suite' }, /a.txt has no partner/],
])('%j is refused', async (hazard, message) => {
  await expect(studyFrom({ ...base, hazard }, files)).rejects.toThrow(message);
});

test('both components reach the threads, and survive an archive', async () => {
  const sandbox = new Sandbox();
  onTestFinished(() => sandbox.remove());
  for (const [name, text] of Object.entries(files)) sandbox.write(name, text);
  const plugin = [
    '--plugin',
    sandbox.write(
      'peaks.mjs',
      `export default { name: 'peaks', version: 1, needsMotion: true, outputs: [{ name: 'px' }, { name: 'py' }],
    run: ({ motion }) => ({ outputs: { px: Math.max(...motion.samples), py: Math.max(...motion.y) } }) }`,
    ),
  ];
  const study = sandbox.write(
    'pairs.json',
    JSON.stringify({
      ...base,
      hazard: { records: [{ ...pair, scale: 2 }], angles: [0, 90] },
      analyses: ['peaks'],
    }),
  );
  const rows = await sandbox.rowsOf(study, ...plugin);
  [
    [0.6, 0.2],
    [0.2, 0.6],
  ].forEach(([x, y], i) => {
    expectClose(rows[i].px, x, 0.003);
    expectClose(rows[i].py, y, 0.003);
  });
  await sandbox.run('archive', 'pairs', '--out', 'pairs.spandrel');
  await sandbox.run('delete', 'pairs');
  await sandbox.run('import', 'pairs.spandrel');
  expect((await sandbox.run('retry', 'pairs', ...plugin)).stdout).toContain(
    'queued 0 analyses; 2 were already stored',
  );
});
