import { expectClose, referenceTable } from '@spandrel/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HystereticFibres } from './HystereticFibres';
import { KentParkFibres } from './KentParkFibres';
import { MenegottoPintoFibres } from './MenegottoPintoFibres';

const concrete = () =>
  new KentParkFibres(
    { law: 'kent-park', strength: 65_000, peakStrain: 130 / 37_000, residual: 13_000, residualStrain: 0.008 },
    1,
  );
const confined = () =>
  new KentParkFibres(
    { law: 'kent-park', strength: 78_000, peakStrain: 156 / 37_000, residual: 46_800, residualStrain: 0.03 },
    1,
  );
const steel = () =>
  new MenegottoPintoFibres(
    { law: 'menegotto-pinto', strength: 491_400, modulus: 2e8, hardening: 0.01, r0: 20, c1: 0.925, c2: 0.15 },
    1,
  );
const hinge = () =>
  new HystereticFibres(
    {
      law: 'hysteretic',
      points: [
        [0.005, 1],
        [0.08, 1.15],
        [0.12, 0.3],
      ],
    },
    1,
  );

function stressAt(fibre, strain, { commit = true } = {}) {
  fibre.strain[0] = strain;
  fibre.respond();
  if (commit) fibre.commit();
  return fibre.stress[0];
}

const strain = fc.integer({ min: -30_000, max: 30_000 }).map((micro) => micro / 1e6);
const history = fc.array(strain, { maxLength: 20 });

test.each([
  ['concrete', concrete, 65_000],
  ['confined', confined, 78_000],
  ['steel', steel, 491_400],
])('%s follows OpenSees within 0.01 percent of its strength', (name, make, scale) => {
  const fibre = make();
  const rows = referenceTable(`material-${name}.csv`);
  expect(rows.length).toBeGreaterThan(100);
  for (const row of rows) expectClose(stressAt(fibre, row.strain), row.stress, 1e-4, { scale });
});

test('a hinge follows OpenSees within 0.01 percent of its strength', () => {
  const fibre = hinge();
  const rows = referenceTable('material-hinge.csv');
  expect(rows.length).toBeGreaterThan(100);
  for (const row of rows) expectClose(stressAt(fibre, row.rotation), row.shear, 1e-4, { scale: 1 });
});

test('a hinge gives the same force whether a stretch is taken in one step or in many', () => {
  fc.assert(
    fc.property(history, (strains) => {
      const [coarse, fine] = [hinge(), hinge()];
      strains.forEach((value, i) => {
        const [from, to] = [5 * (strains[i - 1] ?? 0), 5 * value];
        for (let k = 1; k < 7; k++) stressAt(fine, from + ((to - from) * k) / 7);
        expectClose(stressAt(fine, to), stressAt(coarse, to), 1e-9, { scale: 1 });
      });
    }),
  );
});

test.each([concrete, steel, hinge])('a trial that is not committed leaves no trace (%#)', (make) => {
  fc.assert(
    fc.property(history, strain, (strains, detour) => {
      const [plain, disturbed] = [make(), make()];
      for (const value of strains) {
        stressAt(disturbed, detour, { commit: false });
        expect(stressAt(disturbed, value)).toBe(stressAt(plain, value));
      }
    }),
  );
});

test('steel stays between its asymptotes, and concrete between zero and its strength', () => {
  fc.assert(
    fc.property(history, (strains) => {
      const [bar, strip] = [steel(), concrete()];
      for (const value of strains) {
        expect(Math.abs(stressAt(bar, value) - 2e6 * value)).toBeLessThanOrEqual(0.99 * 491_400 + 1e-3);
        expect(Math.abs(stressAt(strip, value) + 32_500)).toBeLessThanOrEqual(32_500);
      }
    }),
  );
});
