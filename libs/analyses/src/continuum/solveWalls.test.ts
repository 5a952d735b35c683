import { expectClose } from '@spandrel/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveWalls } from './solveWalls';

// Hoenderkamp's equations as printed, in fixed point with 600 digits: cosh 1000 has 434.
const ONE = 10n ** 600n;
const fixed = (value) => (BigInt(Math.round(value * 2 ** 70)) * ONE) >> 70n;
const plain = (value) => Number(`${value}e-600`);
const mul = (...factors) => factors.reduce((product, factor) => (product * factor) / ONE);
const div = (a, b) => (a * ONE) / b;
function exp(x) {
  let [sum, term] = [0n, ONE];
  for (let n = 1n; term; n++) [sum, term] = [sum + term, mul(term, x) / (n << 20n)];
  for (let i = 0; i < 20; i++) sum = mul(sum, sum);
  return sum;
}
const cosh = (x) => (exp(x) + div(ONE, exp(x))) / 2n;
const sinh = (x) => (exp(x) - div(ONE, exp(x))) / 2n;

/** k² T ℓ and its derivative, for a base shear of 1 and a height of 1. */
const printed = {
  triangular(K, x) {
    const [K2, c, rest] = [mul(K, K), div(ONE, K) - K / 2n, mul(K, ONE - x)];
    return [
      mul(x, x) / 2n -
        mul(x, x, x) / 6n +
        div(ONE - x, K2) -
        div(cosh(rest) - mul(c, sinh(mul(K, x))), mul(K2, cosh(K))),
      x - mul(x, x) / 2n - div(ONE, K2) + div(sinh(rest) + mul(c, cosh(mul(K, x))), mul(K, cosh(K))),
    ].map((value) => 2n * value);
  },
  uniform(K, x) {
    const [K2, Kx, c] = [mul(K, K), mul(K, x), div(sinh(K) - K, cosh(K))];
    return [
      div(ONE + mul(Kx, Kx) / 2n - cosh(Kx) + mul(c, sinh(Kx)), K2),
      div(Kx - sinh(Kx) + mul(c, cosh(Kx)), K),
    ];
  },
  top: (K, x) => [x - div(sinh(mul(K, x)), mul(K, cosh(K))), ONE - div(cosh(mul(K, x)), cosh(K))],
};

const NO_LOAD = { triangular: 0, uniform: 0, top: 0 };

/** A wall of unit height and EI, with k² = 1.25. */
const wall = (K, load) =>
  solveWalls(
    { height: 1, plainBending: 0, bents: [{ count: 1, bending: 1, axial: 4, racking: K ** 2 / 1.25 }] },
    { ...NO_LOAD, ...load },
  );

test.each([0.001, 0.03, 0.7, 1.999, 2.001, 8, 36, 62, 400, 1000])('keeps full precision at kαH = %d', (K) => {
  for (const [shape, roofFlexure] of [
    ['triangular', 11 / 60],
    ['uniform', 1 / 8],
    ['top', 1 / 3],
  ] as const) {
    const { displacement, bents } = wall(K, { [shape]: 1 });
    const levels = [0, 0.125, 0.5, 0.875, 1 - 2 ** -10, 1];
    const exact = levels.map((x) => printed[shape](fixed(K), fixed(x)).map((value) => plain(value) / 1.25));
    const [couple, flow] = [0, 1].map((i) => Math.max(...exact.map((values) => values[i])));
    levels.forEach((x, i) => {
      expectClose(bents[0].couple(x), exact[i][0], 1e-14, {
        scale: couple,
        label: `${shape} couple at ${x}`,
      });
      expectClose(bents[0].flow(x), exact[i][1], 1e-14, { scale: flow, label: `${shape} flow at ${x}` });
    });
    expectClose(displacement(0), roofFlexure / 5 + couple / K ** 2, 1e-14);
  }
});

test('the limits are two linked cantilevers and one solid one', () => {
  expectClose(wall(1e-6, { triangular: 1 }).displacement(0), 11 / 60, 1e-11);
  expectClose(wall(1e7, { triangular: 1 }).displacement(0), 11 / 60 / 5, 1e-11);
});

test("Harries's equation 10 gives the same roof displacement", () => {
  const K = 3;
  const F3 =
    0.2 +
    (120 / 11 / (1.25 * K * K)) * (1 / 3 - (1 + (K / 2 - 1 / K) * Math.sinh(K)) / (K * K * Math.cosh(K)));
  expectClose(wall(K, { triangular: 0.5 }).displacement(0), (11 / 120) * F3, 1e-13);
});

test('under any load, no level has more shear flow than the peak, and the base has none', () => {
  const share = fc.oneof(fc.constant(0), fc.double({ min: 0.01, max: 1, noNaN: true }));
  fc.assert(
    fc.property(fc.double({ min: -3, max: 3, noNaN: true }), share, share, share, (power, a, b, c) => {
      fc.pre(a + b + c > 0);
      const [{ flow, peakLevel }] = wall(10 ** power, { triangular: a, uniform: b, top: c }).bents;
      const peak = flow(peakLevel());
      expectClose(flow(1), 0, 1e-14, { scale: peak });
      for (let x = 0; x < 1; x += 1 / 64) expect(flow(x)).toBeLessThanOrEqual(peak * (1 + 1e-14));
    }),
  );
});
