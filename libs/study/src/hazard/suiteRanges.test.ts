import { massPeriod, periodSpan } from '@spandrel/analyses';
import { combinedSpectrum, spectralAcceleration } from '@spandrel/motions';
import { expectClose, pulse, studyFrom } from '@spandrel/testing';
import { designSchema, withPreset } from '@spandrel/walls';
import { expect, test } from 'vitest';
import { planVariant } from '..';

const spectrum = { code: 'asce7', sds: 1, sd1: 0.6, tl: 8 };
const files = { 'a.txt': pulse(0.3, 0.8), 'b.txt': pulse(0.2, 1.5) };
const records = [{ x: 'a.txt', y: 'b.txt', dt: 0.02, unit: 'g' }];
const load = (preset, scaling, more = {}) =>
  studyFrom(
    {
      name: 's',
      design: { preset },
      analyses: ['nrha'],
      hazard: { spectrum, records, scaling: { method: 'suite', ...scaling }, ...more },
    },
    files,
  );

test('a tall cantilever needs five modes for 91 % of its mass', () => {
  // Of a uniform one, four modes move 89.9 % and five 91.9 %, and βL is 1.875 in the first and 14.137 in the fifth.
  const pier = { shape: 'rectangular', length: 1, thickness: 0.3 };
  const design = designSchema.parse({
    storeys: 100,
    storeyHeight: 4,
    floorMass: 1,
    piers: 1,
    pier,
    n0: 0.01,
    rhoM: 0.06,
  });
  expectClose(massPeriod(design, 0.91), periodSpan(design)[0] * (1.875 / 14.137) ** 2, 0.005);
});

test.each([
  ['CW12-30', 'asce7-22'],
  ['three-cell', 'asce7-22'],
  ['three-cell', 'asce7'],
])('the suite of %s just meets %s, over both directions of a plan', async (preset, rule) => {
  const study = await load(preset, { rule });
  const design = designSchema.parse(withPreset({ preset }));
  const [shorter, longer] = periodSpan(design);
  const from = rule === 'asce7' ? 0.2 * shorter : massPeriod(design, 0.9);
  expect(from).toBeLessThanOrEqual(0.2 * shorter);
  const periods = Array.from({ length: 200 }, (_, i) => from * ((2 * longer) / from) ** (i / 199));
  const [factor] = planVariant(study, {}).scales;
  const ratios = combinedSpectrum(study.cases[0].motion, periods, 'rotd100').map(
    (sa, i) => (factor * sa) / spectralAcceleration(spectrum, periods[i]),
  );
  expectClose(Math.min(...ratios), 0.9, 0.005);
});

test.each([
  [{}, {}, [true, true]],
  [{ rule: 'asce7-22' }, {}, [true, false]],
  [{}, { levels: { mce: { factor: 1.5 } } }, [false, true]],
  [{ rule: 'asce7-22' }, { levels: { mce: { factor: 1.5 } } }, [false, false]],
  [{ rule: 'ec8' }, {}, [false, false]],
])('a suite says how it differs from chapter 16: %j %j', async (scaling, more, expected) => {
  const said = (await load('CW12-30', scaling, more)).warnings.join();
  expect(['1.5 times the design one', '90 % of the mass'].map((words) => said.includes(words))).toEqual(
    expected,
  );
});
