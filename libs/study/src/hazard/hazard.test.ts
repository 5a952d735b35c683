import { builtIns, firstPeriod } from '@spandrel/analyses';
import { seededRandom } from '@spandrel/base';
import { measureIntensity, responseSpectrum, spectralAcceleration } from '@spandrel/motions';
import { expectClose } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { loadStudy, planVariant, uploadedFiles } from '..';

/** Filtered noise. With a `tone` (s), its spectrum has a spike there that no design spectrum has. */
function at2(seed, { event = seed, component = '90', quantity = 'ACCELERATION', tone = 0 } = {}) {
  const random = seededRandom(seed);
  let a = 0;
  const samples = Array.from(
    { length: 1500 },
    (_, i) => (a = 0.7 * a + 0.1 * (random() - 0.5)) + (tone && Math.sin((0.04 * Math.PI * i) / tone)),
  );
  return `PEER\nQuake ${event}, 1/1/2000, Depot, ${component}\n${quantity} TIME SERIES IN UNITS OF G\nNPTS= 1500, DT= .02\n${samples.map((x) => x.toFixed(6)).join('\n')}\n`;
}

const FILES = {
  'a.AT2': at2(1),
  'b.at2': at2(2),
  'c.AT2': at2(3, { tone: 2 }),
  'd.AT2': at2(4),
  'up.AT2': at2(5, { component: 'UP' }),
  'a.VT2': at2(1, { quantity: 'VELOCITY' }),
};

const load = (hazard, more = '', files = FILES) =>
  loadStudy({
    registry: builtIns,
    fileName: 's.yaml',
    source: `analyses: [nrha]\ndesign: { preset: CW12-30 }\nhazard: { ${hazard} }\n${more}`,
    files: uploadedFiles(new Map(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]))),
  });
const namesOf = ({ cases }) => cases.map(({ name }) => name);
const plansOf = (study) => [...study.variants].map((values) => planVariant(study, values));
const ASCE = 'spectrum: { code: asce7, sds: 1.5, sd1: 0.97 }';

test('a folder gives its horizontal accelerations by name, and says what it leaves out', async () => {
  const study = await load('records: { folder: suite }');
  expect(namesOf(study)).toEqual(['a.AT2', 'b.at2', 'c.AT2', 'd.AT2']);
  expect(study.warnings).toEqual([
    expect.stringMatching(/a.VT2 \(it holds velocity\), up.AT2 \(it is a vertical/),
  ]);
  expect(namesOf(await load('records: ["?.AT2", { file: up.AT2, component: vertical }]'))).toHaveLength(5);
});

test('records of one file get names of their own', async () => {
  const files = { 'x.csv': 't,N (g),E (g),Z (g)\n0,0,0,0\n0.01,0.1,0.2,0.3\n', ...FILES };
  const study = await load(
    'records: [{ file: x.csv, component: horizontal }, a.AT2, { file: a.AT2, scale: 2 }]',
    '',
    files,
  );
  expect(namesOf(study)).toEqual(['x.csv (N)', 'x.csv (E)', 'a.AT2 (×1)', 'a.AT2 (×2)']);
});

test('scaling to a PGA, times a varied scale', async () => {
  const study = await load(
    'records: a.AT2, scaling: { method: pga, target: 490.3325 gal }',
    'vary: { scale: [1, 2] }',
  );
  plansOf(study).forEach(({ scales }, i) =>
    expectClose(scales[0] * measureIntensity(study.cases[0].motion).pga, 0.5 * (i + 1), 1e-9),
  );
});

test("scaling to Sa follows each variant's own T1", async () => {
  const study = await load(
    `${ASCE}, records: a.AT2, scaling: sa`,
    'vary: { storeys: [20, 30], rhoM: [0.04, 0.08], n0: [0.1, 0.15], beta: [0, 0.5], fyk: [400, 500] }',
  );
  const plans = plansOf(study);
  for (const { design, scales } of plans) {
    const period = firstPeriod(design);
    expectClose(scales[0] * responseSpectrum(study.cases[0].motion, [period])[0], 0.97 / period, 1e-9);
  }
  expect(new Set(plans.map(({ scales }) => scales[0])).size).toBe(2);
});

test.each([
  [ASCE, 0.9, 2],
  ['spectrum: { code: TBDY 2018, sds: 1, sd1: 0.4 }', 1, 1.5],
])("a suite's mean just meets its code's rule: %s", async (spectrum, share, to) => {
  const study = await load(`${spectrum}, records: "?.AT2", scaling: suite`, 'vary: { storeys: [15, 30] }');
  for (const { design, scales } of plansOf(study)) {
    const periods = Array.from(
      { length: 333 },
      (_, i) => firstPeriod(design) * (0.2 + ((to - 0.2) * i) / 332),
    );
    const spectra = study.cases.map(({ motion }) => responseSpectrum(motion, periods));
    const ratios = periods.map(
      (period, p) =>
        spectra.reduce((sum, sa, r) => sum + scales[r] * sa[p], 0) /
        4 /
        spectralAcceleration(study.definition.hazard.spectrum, period),
    );
    expectClose(Math.min(...ratios), share, 0.002);
  }
  expect(study.warnings).toContainEqual(expect.stringMatching(/at least 11 records/));
});

test("Eurocode 8's suite also reaches ag S", async () => {
  const files = { 'slow.AT2': at2(1, { tone: 1 }) };
  const study = await load(
    'spectrum: { code: ec8, ag: 0.3, ground: B }, records: slow.AT2, scaling: { method: suite, period: 1, from: 0.95, to: 1.05 }',
    '',
    files,
  );
  expectClose(plansOf(study)[0].scales[0] * measureIntensity(study.cases[0].motion).pga, 0.36, 1e-9);
});

test('the best few leave out the worst shape, and a fourth record of one earthquake under TBDY', async () => {
  expect(namesOf(await load(`${ASCE}, records: "*.AT2", scaling: { method: suite, best: 3 }`))).toEqual([
    'a.AT2',
    'b.at2',
    'd.AT2',
  ]);
  const files = {
    ...Object.fromEntries([1, 2, 4, 5].map((seed) => [`${seed}.AT2`, at2(seed, { event: 'x' })])),
    'c.AT2': FILES['c.AT2'],
  };
  expect(
    namesOf(
      await load(`${ASCE}, records: "*", scaling: { method: suite, best: 4, rule: tbdy2018 }`, '', files),
    ),
  ).toContain('c.AT2');
});

test.each([
  '0 0.3\n0.5 0.75\n4 0.1',
  '0;0,3\n0,5;0,75\n4;0,1',
  'T,Sa,Remarks\n0,0.3,PGA\n0.5,0.75,\n4,0.1,last',
  'Site\nPeriod (s),Sa (%g)\n0,30\n0.5,75\n4,10',
])("a site's spectrum from %j", async (text) => {
  const { definition } = await load('spectrum: { code: site, file: site.txt }, records: a.AT2', '', {
    ...FILES,
    'site.txt': text,
  });
  expect(definition.hazard.spectrum).toEqual({
    code: 'site',
    points: [
      [0, 0.3],
      [0.5, 0.75],
      [4, 0.1],
    ],
  });
});

test.each([
  ['records: up.AT2', /:3: hazard.records.0: up.AT2: it is a vertical component/],
  ['records: "*.V2"', /no file matches/],
  ['records: "*.VT2"', /no file holds a horizontal acceleration/],
  ['records: [a.AT2, "a.AT?"]', /given twice/],
  ['records: a.AT2, scaling: suite', /needs hazard.spectrum/],
  [`${ASCE}, records: { file: a.AT2, scale: 2 }, scaling: sa`, /hazard.scaling sets the factors/],
  [`${ASCE}, records: a.AT2, scaling: { method: suite, best: 3 }`, /only 1 records/],
  [
    'spectrum: { code: site, points: [[0, 1], [1, 1]] }, records: a.AT2, scaling: sa',
    /:3: hazard.scaling: .*covers 0 to 1 s/,
  ],
  ['spectrum: { code: site, points: [[1, 1], [0, 1]] }, records: a.AT2', /periods must rise/],
  ['spectrum: { code: nzs }, records: a.AT2', /asce7.*ec8/],
])('%s is refused', (hazard, cause) => expect(load(hazard)).rejects.toThrow(cause));

test.each([
  ['records: { file: a.AT2, scale: 9.81 }', /a.AT2 \(×9.81\); `scale` is not needed/],
  ['records: [a.AT2, c.AT2], scaling: { method: pga, target: 0.2 }', /act on c.AT2 \(×0.1\d+\);/],
  ['records: [a.AT2, copy.AT2]', /copy.AT2 is the same motion as a.AT2/],
  ['spectrum: { code: ec8, ag: 2.5, ground: b }, records: a.AT2', /of 3.0 g; bare numbers are in g/],
])('%s is warned of', async (hazard, doubt) => {
  const { warnings } = await load(hazard, 'vary: { scale: [0.1, 10] }', { ...FILES, 'copy.AT2': at2(1) });
  expect(warnings).toEqual([expect.stringMatching(doubt)]);
});

test('a faulty record in a folder is refused, not passed over', () =>
  expect(load('records: "*"', '', { ...FILES, 'e.AT2': at2(6).slice(0, 900) })).rejects.toThrow(
    /e.AT2: it is cut off/,
  ));
