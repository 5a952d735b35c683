import { responseSpectrum } from '@spandrel/motions';
import { expectClose, pulse, pulseEntry, studyFrom } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { buildLayout, measures, planVariant } from '..';

const files = { 'a.txt': pulse(0.3), 'b.txt': pulse(0.2, 0.9), 'site.csv': 'T,Sa\n0,0.2\n0.2,0.5\n10,0.01' };
const spectrum = { code: 'asce7', sds: 1, sd1: 0.6 };
const records = [pulseEntry('a.txt'), pulseEntry('b.txt')];
const load = (hazard, more = {}) =>
  studyFrom(
    {
      design: { preset: 'CW10-25' },
      hazard: { spectrum, records, ...hazard },
      analyses: ['capacity', 'nrha'],
      ...more,
    },
    files,
  );
const plan = (study) => planVariant(study, [...study.variants][0]);
const inputs = (study, name) =>
  plan(study)
    .tasks.filter(({ analysis }) => analysis.name === name)
    .map(({ input }) => input);
const levels = { service: { factor: 0.25 }, mce: { factor: 1.5 } };

test('a level is the study that its spectrum and factors would be if written out', async () => {
  const study = await load({ levels });
  const alone = await load({ spectrum: { code: 'asce7', sds: 1.5, sd1: 0.9 } });
  expect(study.cases.map(({ level, name }) => `${level} ${name}`)).toEqual([
    'service a.txt',
    'service b.txt',
    'mce a.txt',
    'mce b.txt',
  ]);
  expect(plan(study).scales).toEqual([0.25, 0.25, 1.5, 1.5]);
  expect(inputs(study, 'capacity')[1]).toEqual(inputs(alone, 'capacity')[0]);
});

test("a level's own spectrum, records, scaling and options stand in for the study's", async () => {
  const study = await load({
    scaling: { method: 'sa', period: 1 },
    levels: {
      475: null,
      low: { spectrum: { code: 'site', file: 'site.csv' }, scaling: 'pga', factor: '50 %' },
      raw: {
        records: { ...pulseEntry('b.txt'), scale: 2 },
        scaling: 'none',
        analyses: [{ nrha: { damping: '2 %' } }],
      },
    },
  });
  const { scales } = plan(study);
  expectClose(scales[0] * responseSpectrum(study.cases[0].motion, [1])[0], 0.6, 1e-9);
  expectClose(scales[3] * 0.2, 0.5 * 0.2, 0.002);
  expect(scales[4]).toBe(2);
  expect(inputs(study, 'nrha').map(({ options }) => options.damping)).toEqual([
    0.025, 0.025, 0.025, 0.025, 0.02,
  ]);
});

test('only what differs between levels is listed, and limited, at each', async () => {
  const study = await load(
    { levels: { service: { factor: 0.25, records: [] }, mce: 1.5 } },
    {
      outputs: { twice: '2 * ductility', dense: 'steelMass / concreteVolume' },
      limits: { ductility: 4, steelMass: { max: 200, level: 'mce' }, storeyDrift: 0.02 },
    },
  );
  const layout = buildLayout(study);
  expect(layout.limits.map(({ output, level }) => [output, level])).toEqual([
    ['ductility', 'service'],
    ['ductility', 'mce'],
    ['steelMass', undefined],
    ['storeyDrift', 'mce'],
  ]);
  expect(measures(layout).map(({ name }) => name)).toEqual(
    expect.arrayContaining(['period', 'twice@service', 'twice@mce', 'dense', 'storeyDrift@mce']),
  );
});

test('steel that ddbd finds is for the design spectrum, and the same at every level', async () => {
  const design = {
    storeys: 10,
    storeyHeight: 3.4,
    floorMass: 300,
    n0: 0.05,
    reinforcement: 'ddbd',
    couplingRatio: 0.35,
    pier: { shape: 'rectangular', length: 4, thickness: 0.3 },
    beam: { depth: 0.8, span: 2 },
  };
  const more = { design, analyses: ['nrha', 'ddbd'] };
  const [study, alone] = [await load({ levels }, more), await load({}, more)];
  expect(inputs(alone, 'nrha')[0].building.piers[0].steel.rhoM).toBeGreaterThan(0);
  for (const input of inputs(study, 'nrha')) expect(input).toEqual(inputs(alone, 'nrha')[0]);
  expect(inputs(study, 'ddbd')).toEqual(inputs(alone, 'ddbd'));
});

test.each([
  [
    { levels },
    { limits: { storeyDrift: { max: 0.02, level: 'mec' } } },
    /limits.storeyDrift: there is no level "mec"; there are service, mce/,
  ],
  [{}, { limits: { storeyDrift: { max: 0.02, level: 'mce' } } }, /name levels under hazard.levels/],
  [
    { levels: { a: { records: [] }, b: {} } },
    { limits: { storeyDrift: { max: 0.02, level: 'a' } } },
    /not given at a/,
  ],
  [{ levels: { a: { factor: 0 } } }, {}, /:\d+: hazard.levels.a.factor: must be more than 0/],
  [{ levels: { a: { facter: 2 } } }, {}, /did you mean "factor"/],
  [{ levels: {} }, {}, /name at least one level/],
  [{ levels: { 'a@b': {} } }, {}, /a level's name/],
  [{ levels: { a: { records: 'c.txt' } } }, {}, /hazard.levels.a.records.0: c.txt: no such file/],
  [
    { levels: { a: { analyses: { nrha: { dampng: 0.02 } } } } },
    {},
    /hazard.levels.a.analyses.nrha.dampng: unknown key/,
  ],
  [{ levels: { a: { analyses: { pushover: {} } } } }, {}, /pushover is not among the analyses/],
  [
    { levels: { a: { analyses: { nrha: { damping: 0.02 } } } } },
    { vary: { 'nrha.damping': [0.01] } },
    /every level sets it/,
  ],
  [{ levels }, { derived: { level: 1 } }, /"level" already names something else/],
  [{}, { vary: { 'hazard.spectrum.sd1': [0.5] } }, /cannot be varied.*hazard.levels/],
])('%j with %j is refused', async (hazard, more, message) => {
  await expect(load(hazard, more)).rejects.toThrow(message);
});
