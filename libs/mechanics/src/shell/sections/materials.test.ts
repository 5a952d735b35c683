import { expectClose } from '@spandrel/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RotatingCrackConcrete } from './RotatingCrackConcrete';
import { SmearedBars } from './SmearedBars';

const concrete = {
  modulus: 25e6,
  poisson: 0.2,
  compressiveStrength: 25e3,
  tensileStrength: 3500,
  fractureEnergy: 0.13,
  crushingEnergy: 32,
};

function pointOf(band, changes = {}) {
  const law = new RotatingCrackConcrete({ ...concrete, ...changes }, { cracking: band, crushing: band }, 1);
  const stressAt = (...strain) => {
    law.strain.set(strain);
    law.respond(0, true);
    return [...law.stress];
  };
  return { law, stressAt };
}

/** The work done from one uniaxial strain to another. */
function work({ law, stressAt }, from, to) {
  let sum = 0;
  const step = (to - from) / 20_000;
  for (let i = 0.5; i < 20_000; i++) {
    sum += stressAt(from + i * step, 0, 0)[0] * step;
    law.commit();
  }
  return sum;
}

test.each([0.02, 0.2, 1.5])('a band of %f m takes the fracture energies to crack and to crush', (band) => {
  expectClose(band * work(pointOf(band, { poisson: 0 }), 0, 1e-3 / band), 0.13, 0.002);
  const peak = (-5 * 25e3) / (3 * 25e6);
  expectClose(band * work(pointOf(band, { poisson: 0 }), peak, peak - 3e-3 / band), 32, 0.002);
});

test('before it cracks it obeys Hooke’s law', () => {
  const stress = pointOf(0.2).stressAt(5e-5, -1e-4, 4e-5);
  [(25e6 * 3e-5) / 0.96, (25e6 * -9e-5) / 0.96, (25e6 * 4e-5) / 2.4].forEach((expected, i) =>
    expectClose(stress[i], expected, 1e-9),
  );
});

test('an open crack weakens the strut beside it, as Vecchio and Collins found, and unloads to the origin', () => {
  const { law, stressAt } = pointOf(0.2, { poisson: 0 });
  const peak = 1 / 600;
  expectClose(stressAt(0, -peak, 0)[1], -25e3, 1e-9);
  const [across] = stressAt(4e-4, 0, 0);
  law.commit();
  expectClose(stressAt(1e-4, 0, 0)[0], across / 4, 1e-9);
  stressAt(3 * peak, 0, 0);
  law.commit();
  expectClose(stressAt(3 * peak, -peak, 0)[1], -25e3 / (1 + 0.27 * 2.63), 1e-9);
});

test('stresses derive from an energy, which the solver relies on', () => {
  const strain = fc.integer({ min: -3000, max: 1000 }).map((micro) => (micro + 0.37) * 1e-6);
  fc.assert(
    fc.property(strain, strain, strain, (...at) => {
      const { stressAt } = pointOf(0.2);
      const slope = (i, j) =>
        (stressAt(...at.with(j, at[j] + 1e-8))[i] - stressAt(...at.with(j, at[j] - 1e-8))[i]) / 2e-8;
      for (const [i, j] of [
        [0, 1],
        [0, 2],
        [1, 2],
      ])
        expectClose(slope(i, j), slope(j, i), 2e-3, { scale: 25e6 });
    }),
  );
});

test('where nothing softens, the stiffness is the derivative of the stress', () => {
  const { law, stressAt } = pointOf(0.2);
  const at = [-9e-4, -2e-4, 5e-4];
  stressAt(...at);
  [...law.stiffness].forEach((value, k) => {
    const [i, j] = [Math.floor(k / 3), k % 3];
    const slope =
      (stressAt(...at.with(j, at[j] + 1e-7))[i] - stressAt(...at.with(j, at[j] - 1e-7))[i]) / 2e-7;
    expectClose(value, slope, 1e-3, { scale: 25e6 });
  });
});

test('bars harden to their ultimate strength, and unload elastically only from a committed strain', () => {
  const bars = new SmearedBars(
    { modulus: 2e8, yieldStrength: 4e5, ultimateStrength: 5e5, hardening: 0.01 },
    1,
  );
  expect(bars.stress(0, 0.2)).toBe(5e5);
  expectClose(bars.stress(0, 0.012), 4.2e5, 1e-12);
  bars.commit();
  expectClose(bars.stress(0, 0.011), 2.2e5, 1e-9);
});
