import { analyse, expectClose, referenceTable } from '@spandrel/testing';
import { designSchema } from '@spandrel/walls';
import { expect, test } from 'vitest';
import { capacity } from './capacity';
import { firstPeriod } from '../plan/periodSpan';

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

const wall = { shape: 'rectangular', length: 4, thickness: 0.3 };
const row = {
  storeys: 10,
  storeyHeight: 3,
  floorMass: 400,
  pier: wall,
  beam: { depth: 0.8, span: 2 },
  n0: 0.04,
  rhoM: 0.06,
};

test('a cantilever with two rows of bars has the moment of a hand calculation', () => {
  const bars = [0.1, 3.9].map((x) => ({ x, count: 8, diameter: 0.025 }));
  const design = { ...row, piers: 1, rhoM: undefined, n0: 0.2, pier: { ...wall, bars } };
  const { outputs } = analyse('capacity', design);
  // Both rows yield. At 0.003 the concrete's block is 7/9 fce deep c, with its centre at 17/42 c.
  const [area, load] = [2 * Math.PI * 0.025 ** 2, 0.2 * 1.2 * 65_000];
  const concrete = load + area * 65_000;
  const depth = concrete / ((7 / 9) * 65_000 * 0.3);
  const moment = area * (491_400 * 3.8 - 65_000 * 1.9) + concrete * (2 - (17 / 42) * depth);
  expectClose(outputs.momentCapacity, moment, 1e-6);
  expectClose(outputs.pierShearEstimate, (1.5 * moment) / 21, 1e-6);
  expect(outputs).toMatchObject({ degreeOfCoupling: 0, nT: 0 });
  expect(outputs).not.toHaveProperty('beamShear');
});

test('an unsymmetrical pier is as strong as its weaker direction, whichever way it faces', () => {
  const pier = { ...wall, shape: 'T', dimensions: 'outer', flange: 4 };
  const [right, left] = ['right', 'left'].map((facing) =>
    analyse('capacity', { ...row, piers: 1, pier: { ...pier, facing } }),
  );
  expectClose(left.outputs.momentCapacity, right.outputs.momentCapacity, 1e-9);
  // With the flange in compression, the web's steel and the load have the shorter lever.
  expect(right.curves.interaction[1].x[1]).toBeLessThan(0);
  expect(left.curves.interaction[1].x[1]).toBeGreaterThan(0);
});

test.each([
  ['unequal piers', { piers: [{ length: 6 }, { length: 3 }] }],
  ['three piers', { piers: [{}, { length: 2 }, { shape: 'T', dimensions: 'outer', flange: 2 }] }],
  [
    'steel beams',
    {
      beam: {
        kind: 'steel',
        depth: 0.5,
        span: 2,
        distribution: [
          { storeys: 5, value: 2 },
          { storeys: 5, value: 1 },
        ],
      },
    },
  ],
])('for %s, the estimate is the weaker pushover without hardening', (_, changes) => {
  const design = { ...row, ...changes, beta: -0.2 };
  const bare = {
    hardening: 0.0001,
    strutArea: 0,
    pDelta: 0,
    hingeLength: 0.2,
    legStrips: 30,
    roofDrift: 0.012,
    steps: 40,
  };
  const pushed = ['right', 'left'].map(
    (direction) => analyse('pushover', design, { options: { ...bare, direction } }).outputs.pushoverMoment,
  );
  expectClose(analyse('capacity', design).outputs.momentCapacity, Math.min(...pushed), 0.05);
});

test('beams that would lift a pier are outside the method, but not outside the pushover', () => {
  const design = { ...row, beam: { ...row.beam, strength: 900 } };
  expect(analyse('capacity', design)).toMatchObject({
    status: 'inadmissible',
    reason: expect.stringMatching(/pier 1 yields in tension/),
  });
  expect(analyse('pushover', design, { options: { steps: 20 } }).status).toBe('ok');
});

test("a cantilever's period is that of Timoshenko's beam, whatever its steel", () => {
  const design = designSchema.parse({ ...row, storeys: 1, storeyHeight: 12, piers: 1, rhoM: 0.001 });
  const flexibility = 12 ** 3 / (3 * 0.5 * 37e6 * 1.6) + 12 / (0.4 * 37e6 * 1.2);
  expectClose(firstPeriod(design), 2 * Math.PI * Math.sqrt(400 * flexibility), 1e-9);
});
