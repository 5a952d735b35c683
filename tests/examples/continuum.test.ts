import { expectClose, referenceTable } from '@spandrel/testing';
import { mean } from 'simple-statistics';
import { expect, test } from 'vitest';
import { exampleRows } from './runExample';

test('harries.yaml gives the figures of an independent working of its grid', async () => {
  const rows = await exampleRows('harries');
  expect(rows.filter(({ status }) => status === 'ok')).toHaveLength(2016);
  const column = (name) => rows.map((row) => row[name]);
  const range = (name) =>
    [Math.min(...column(name)), Math.max(...column(name))].map((x) => +x.toPrecision(3));
  const share = (limit) => mean(column('peakBeamShearStress').map((stress) => Number(stress <= limit)));
  expect(mean(column('k'))).toBeCloseTo(1.0577, 4);
  expect(range('elasticCoupling')).toEqual([0.189, 0.933]);
  expect(range('alpha')).toEqual([0.0459, 0.55]);
  expect(range('kAlphaH')).toEqual([1.05, 62.4]);
  expect(range('peakShearDemand')).toEqual([1.23, 1.52]);
  expect(mean(column('peakShearDemand'))).toBeCloseTo(1.42, 2);
  expect(share(0.83)).toBeCloseTo(0.381, 3);
  expect(share(0.67)).toBeCloseTo(0.249, 3);
});

test("mixed-walls.yaml gives Hoenderkamp's tables within 1 %", async () => {
  const rows = await exampleRows('mixed-walls');
  const printed = referenceTable('hoenderkamp.csv');
  expect(rows.map(({ label }) => label)).toEqual(printed.map(({ structure }) => structure));
  printed.forEach(({ structure, beamDepth, thickness, ...figures }, i) => {
    expect([rows[i]['beam.depth'], rows[i]['pier.thickness']]).toEqual([beamDepth, thickness]);
    for (const name in figures)
      expectClose(rows[i][name], figures[name], 0.01, { label: `${structure} ${name}` });
    expectClose(rows[i].elasticRoofDisplacement, 60 / 513, 0.01);
  });
});

test("harries-nonlinear.yaml has harries.yaml's predictions, and steel for their coupling", async () => {
  const few = {
    variants: [{ storeys: 12, 'continuum.baseShearLimit': 15_835 }],
    vary: { 'pier.leg': [4, 7], 'pier.flange': [9], 'beam.span': [1.5, 3], 'beam.depth': [0.7] },
  };
  const elastic = await exampleRows('harries', few);
  const rows = await exampleRows('harries-nonlinear', {
    ...few,
    analyses: ['continuum', 'capacity', 'nrha'],
  });
  expect(rows.map(({ status }) => status)).toEqual(['ok', 'ok', 'ok', 'ok']);
  rows.forEach((row, i) => {
    expect(row.chordRotation).toBe(elastic[i].chordRotation);
    expectClose(row.doc, row.elasticCoupling, 1e-9);
    expectClose(row.flexibility * row.baseShear, row.elasticRoofDisplacement, 1e-9);
    expect(row.momentCapacity).toBeGreaterThan(0.97 * row.strengthMoment);
    expectClose(row.couplingChange, 1, 0.3);
    expect(row.rotationChange).toBeGreaterThan(1);
  });
});
