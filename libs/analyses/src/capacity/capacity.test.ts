import { analyse, expectClose, referenceTable } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { capacity } from './capacity';

function estimate({ building = 'CW12-30', sd1 = building === 'CW12-40' ? 1.24 : 0.97, n0, rhoM, beta }) {
  return analyse(
    'capacity',
    { preset: building, n0, rhoM, beta },
    { spectrum: { code: 'asce7', sds: 1.5, sd1, tl: 8 } },
  );
}

test.each([
  [
    'estimate.csv',
    ['nT', 'momentCapacity', 'degreeOfCoupling', 'period', 'overturningModalMass', 'ductility'],
    0.005,
  ],
  ['thesis-table-8.csv', ['momentCapacity'], 0.04],
  ['thesis-table-5-9.csv', ['ductility'], 0.06],
])('agrees with %s', (file, names, within) => {
  const rows = referenceTable(file);
  expect(rows.length).toBeGreaterThan(8);
  for (const row of rows) {
    const { outputs } = estimate(row);
    for (const name of names)
      expectClose(outputs[name], row[name], within, { label: `${name} of ${JSON.stringify(row)}` });
  }
});

test('shears and quantities are those of a hand calculation', () => {
  const { outputs, curves } = estimate({ n0: 0.125, rhoM: 0.069, beta: 0.5 });
  expect(Object.keys(outputs)).toEqual(capacity.outputs.map(({ name }) => name));
  expect(Object.keys(curves)).toEqual(['interaction']);
  const beamShear = (0.1595 * 16.125 * 65_000) / 60;
  const piers = 2 * 21.5 * 40 * (0.75 + 0.6 + 0.45);
  const diagonals = 60 * 0.0152671 * (Math.hypot(2.5, 1) + 3);
  const ties = 10 * 4 * 0.001 * 1.25 * (0.75 + 0.6 + 0.45) * 5.5;
  expectClose(outputs.pierShearEstimate, (1.5 * 2_202_700) / 84, 1e-4);
  expectClose(outputs.beamShear, beamShear, 1e-12);
  expectClose(outputs.beamShearStress, beamShear / (0.45 * 1.25) / 1000 / Math.sqrt(50), 1e-12);
  expectClose(outputs.concreteVolume, piers + 20 * 2.5 * 1.25 * 1.8, 1e-12);
  expectClose(outputs.steelMass, 7.85 * (((0.069 * 65) / 491.4) * piers + diagonals + ties), 1e-6);
});

test.each(['CW10-25', 'CW10-35', 'CW12-30', 'CW12-40', 'CW14-35', 'CW14-50', 'CW16-35', 'CW16-50'])(
  'the preset %s is admissible',
  (preset) => {
    expect(analyse('capacity', { preset })).toMatchObject({
      status: 'ok',
      outputs: { period: expect.any(Number) },
    });
  },
);

test.each([
  [{ beta: 1.01 }, /outside its range/],
  [{ n0: 0.075, rhoM: 0.1035, beta: -1 }, /outside its range, from -n0\/rhoM = -0.7246/],
  [{ n0: 0.176 }, /more on the piers than the building weighs/],
  [{ n0: 0.45, floorMass: 5000 }, /balance point/],
  [{ rhoM: 0.005 }, /less steel than the webs/],
])('%o is inadmissible', (design, reason) => {
  expect(analyse('capacity', { preset: 'CW12-30', ...design })).toEqual({
    status: 'inadmissible',
    reason: expect.stringMatching(reason),
    outputs: {},
    curves: {},
  });
});

test('the ends of the range are admissible, and the lower one has no coupling', () => {
  expect(estimate({ n0: 0.175, rhoM: 0.069, beta: 1 }).status).toBe('ok');
  expect(estimate({ n0: 0.075, rhoM: 0.1, beta: -0.75 }).outputs.degreeOfCoupling).toBe(0);
});
