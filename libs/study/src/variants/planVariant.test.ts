import { evaluate } from '@spandrel/analyses';
import { expectClose, pulse, pulseEntry, studyFrom } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { buildLayout, explainVerdict, planVariant, variantResult } from '..';

const files = { 'a.txt': pulse(0.3), 'b.txt': pulse(0.003) };
const spectrum = { code: 'asce7', sds: 1, sd1: 0.6 };
const base = {
  design: { preset: 'CW10-25' },
  hazard: { spectrum, records: [pulseEntry('a.txt')] },
  analyses: ['capacity', 'nrha'],
};

async function results(more) {
  const study = await studyFrom({ ...base, ...more }, files);
  const layout = buildLayout(study);
  return [...study.variants].map((given, position) => {
    const { values, scales, tasks } = planVariant(study, given);
    const outcomes = tasks.map(({ analysis, input, record }) => ({
      analysis: analysis.name,
      record,
      ...evaluate(analysis, input, study.cases[record]?.motion),
    }));
    const result = variantResult(layout, { position, values, scales, tasks: outcomes });
    return { ...result, ...result.runs[0], reason: explainVerdict(layout, result) };
  });
}

test('with steel beams and scaling at T1, an inadmissible variant leaves the others to run', async () => {
  const [sound, heavy] = await results({
    design: { preset: 'CW10-25', beam: { kind: 'steel' } },
    vary: { n0: [0.1, 0.9] },
    hazard: { ...base.hazard, scaling: 'sa' },
  });
  expect([sound.status, heavy.status, heavy.scaleFactor]).toEqual(['ok', 'inadmissible', undefined]);
  expect(heavy.reason).toContain('more on the piers than the building weighs');
});

test('a collapse is counted, and blanks only the derived outputs that read its analysis', async () => {
  const [{ outputs, reason }] = await results({
    hazard: { spectrum, records: [pulseEntry('a.txt'), pulseEntry('b.txt')] },
    analyses: ['capacity', { nrha: { collapseDrift: 0.001 } }],
    outputs: { doubled: '2 * steelMass', percent: '100 * storeyDrift' },
  });
  expect([outputs.doubled, outputs.percent]).toEqual([2 * outputs.steelMass, undefined]);
  expect(reason).toMatch(/^collapsed under 1 of 2 records; a.txt: /);
});

test("momentRatio is over the study's own estimate", async () => {
  const all = await results({ vary: { 'capacity.steelStrainLimit': [0.01, 0.003] } });
  expect(all[1].outputs.momentCapacity).toBeLessThan(0.98 * all[0].outputs.momentCapacity);
  for (const { outputs } of all)
    expectClose(outputs.momentRatio, outputs.overturningMoment / outputs.momentCapacity, 1e-12);
});

test("expressions read the expected strengths and a pier's area, unless the user has taken the name", async () => {
  const design = {
    storeys: 8,
    storeyHeight: 3,
    floorMass: 400,
    n0: 0.02,
    rhoM: '0.01 * fye / fce',
    fck: 40,
    pier: { shape: 'rectangular', length: 4, thickness: 0.3 },
    beam: { depth: 0.8, span: 2 },
  };
  const [{ values, outputs }] = await results({
    design,
    analyses: ['capacity'],
    outputs: { one: 'pier.area', other: 'piers.1.area' },
  });
  expectClose(values.rhoM, (0.01 * 1.17 * 420) / (1.3 * 40), 1e-12);
  for (const area of [outputs.one, outputs.other]) expectClose(area, 1.2, 1e-12);
  const [own] = await results({ design, analyses: ['capacity'], derived: { fce: 49.14 } });
  expectClose(own.values.rhoM, 0.1, 1e-12);
});
