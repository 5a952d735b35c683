import { seededRandom } from '@spandrel/base';
import { expectClose } from '@spandrel/testing';
import fc from 'fast-check';
import { mean, sampleStandardDeviation } from 'simple-statistics';
import { expect, test } from 'vitest';
import { calibrateRule } from './calibrateRule';
import { findCoefficients } from './findCoefficients';
import { parseRule } from './parseRule';

/** `respond` gets x, from 1 to 10, and a number that is uniform from 0 to 1. */
function casesOf(count, respond, seed = 1) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, (_, position) => {
    const x = 1 + 9 * random();
    return { position, values: { x }, known: { x }, actual: respond(x, random()) };
  });
}
const fit = (text, cases, start, probability = 0.9) =>
  calibrateRule({ text, cases, start, probability, seed: 1 });

test('a single factor is an order statistic of the ratios, at any size', () => {
  fc.assert(
    fc.property(
      fc.nat(),
      fc.integer({ min: -6, max: 6 }),
      fc.constantFrom(0.5, 0.84, 0.9),
      (seed, power, p) => {
        const cases = casesOf(47, (x, u) => 10 ** power * x * (1 + u), seed);
        const ratios = cases.map(({ actual, known }) => actual / known.x).sort((a, b) => a - b);
        const { coefficients, coverage, bias, scatter, worst } = fit('y <= a * x', cases, { a: 1 }, p);
        expectClose(coefficients.a, ratios[Math.ceil(47 * p) - 1], 1e-6);
        expect(coverage).toBe(Math.ceil(47 * p) / 47);
        expectClose(bias, mean(ratios) / coefficients.a, 1e-9);
        expectClose(scatter, sampleStandardDeviation(ratios) / mean(ratios), 1e-9);
        expectClose(worst[0].actual / worst[0].values.x, ratios[46], 1e-12);
      },
    ),
    { numRuns: 15 },
  );
});

test.each([
  ['y <= a * x ^ b', (x, u) => 3000 * x ** 0.7 * (1 + u), { a: 5700, b: 0.7 }],
  ['y >= a * x ^ b', (x, u) => 3000 * x ** 0.7 * (1 + u), { a: 3300, b: 0.7 }],
  ['y = a - b * x', (x, u) => 4 - 2 * x + u, { a: 4.9, b: 2 }],
  ['y ≤ a + b / x', (x, u) => (2 + 5 / x) * (1 + u), { a: 3.8, b: 9.5 }],
])('%s finds the known quantile', (text, respond, expected) => {
  const { coefficients, heldOutCoverage } = fit(text, casesOf(600, respond), { a: 1, b: 1 });
  for (const name of ['a', 'b']) expectClose(coefficients[name], expected[name], 0.05, { label: name });
  expectClose(heldOutCoverage.value, 0.9, 0.02);
});

test("a variant's records are held out together", () => {
  // Each variant's records are identical, so the largest variant is covered only if some of them are seen.
  const cases = casesOf(5, (x, u) => x * (1 + u)).flatMap((each) => Array(10).fill(each));
  const { coverage, heldOutCoverage, variants, runs } = fit('y <= a * x', cases, { a: 1 }, 0.95);
  expect([variants, runs, coverage, heldOutCoverage.value]).toEqual([5, 50, 1, 0.8]);
  // Wilson's interval for four in five.
  expectClose(heldOutCoverage.low, 0.3755, 1e-3);
  expectClose(heldOutCoverage.high, 0.9638, 1e-3);
});

test('two coefficients have the least pinball loss of any line through two cases', () => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(0.5, 0.9), (seed, p) => {
      const cases = casesOf(17, (x, u) => Math.exp(u - 0.3 * x), seed);
      const points = cases.map(({ actual, known }) => [known.x, Math.log(actual)]);
      const loss = (a, b) => mean(points.map(([x, y]) => y - a - b * x).map((r) => r * (p - Number(r < 0))));
      const losses = points.flatMap(([x, y], i) =>
        points.slice(0, i).map(([u, v]) => loss(y - (x * (y - v)) / (x - u), (y - v) / (x - u))),
      );
      const { a, b } = fit('y <= exp(a + b * x)', cases, { a: 1, b: 1 }, p).coefficients;
      expectClose(loss(a, b), Math.min(...losses), 1e-4);
    }),
    { numRuns: 15 },
  );
});

test('a coefficient that one variant alone fixes is fitted, and that fold is not judged', () => {
  const cases = casesOf(10, () => 2).with(0, { position: 0, values: {}, known: { x: 20 }, actual: 7 });
  const { coefficients, heldOutCoverage } = fit('y <= x > 15 ? a : b', cases, { a: 1, b: 1 });
  expectClose(coefficients.a, 7, 1e-6);
  expectClose(coefficients.b, 2, 1e-6);
  // Wilson's interval for eight in eight.
  expectClose(heldOutCoverage.low, 0.6756, 1e-3);
});

test('a field that the design lacks is no coefficient, unless it is given a start', () => {
  const starting = (start) => findCoefficients(parseRule('y <= a * x + n0'), ['x'], {}, start);
  expect(() => starting({})).toThrow("reads n0, which the study's design does not give");
  expect(starting({ n0: 3 })).toEqual({ a: 1, n0: 3 });
});

test('a rule without coefficients is checked as it stands', () => {
  const cases = casesOf(50, (x, u) => x * (1 + u));
  const holding = cases.filter(({ actual, known }) => actual <= 1.5 * known.x).length;
  expect(fit('y <= 1.5 * x', cases, {}).coverage).toBe(holding / 50);
});

test('a rule that cannot be fitted is refused, with the cause', () => {
  const cases = casesOf(20, (x, u) => x * (1 + u));
  expect(() => parseRule('a * x')).toThrow('Write the output, then');
  expect(() => fit('y <= a * b * x', cases, { a: 1, b: 1 })).toThrow('cannot fix a and b');
  expect(() => fit('y <= x / (a - 1)', cases, { a: 1 })).toThrow('gives Infinity for variant 1');
  expect(() => fit('y <= a > x', cases, { a: 1 })).toThrow('must give a number');
  expect(() => fit('y <= a * x', cases.slice(0, 2), { a: 1 })).toThrow('needs results from 3 variants');
});
