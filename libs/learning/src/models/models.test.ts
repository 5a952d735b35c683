import { seededRandom } from '@spandrel/base';
import { expectClose } from '@spandrel/testing';
import fc from 'fast-check';
import { Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { covariance, factorise, fitKernel, likelihoodGradient } from './covariance';
import { GaussianProcess } from './GaussianProcess';
import { encode, fitScale, inputRanges, restore, standardise } from './scales';

const random = seededRandom(1);
const points = (count) => Array.from({ length: count }, () => [random(), random()]);

test("the likelihood's gradient agrees with finite differences", () => {
  const x = points(12);
  const y = x.map(([a, b]) => Math.sin(5 * a) + b);
  const kernelOf = (logs) => ({
    signal: Math.exp(logs[0]),
    noise: Math.exp(logs[1]),
    rates: logs.slice(2).map(Math.exp),
  });
  function likelihood(logs) {
    const factors = factorise(kernelOf(logs), x);
    const alpha = factors.solve(Matrix.columnVector(y)).to1DArray();
    const diagonal = factors.lowerTriangularMatrix.diag();
    return -y.reduce((sum, value, i) => sum + (value * alpha[i]) / 2 + Math.log(diagonal[i]), 0);
  }
  const logs = [0.3, -3, 1.5, -0.5];
  likelihoodGradient(kernelOf(logs), { x, y }).forEach((slope, p) => {
    const [up, down] = [1e-5, -1e-5].map((step) => likelihood(logs.with(p, logs[p] + step)));
    expectClose(slope, (up - down) / 2e-5, 1e-5);
  });
});

test('with one example, the process follows the closed form', () => {
  const kernel = { signal: 2, noise: 0.1, rates: [3, 1] };
  const [seen, at] = points(2);
  const [cross, own] = [covariance(kernel, seen, at), covariance(kernel, seen, seen) + 0.1];
  const { mean, sd } = new GaussianProcess({ kernel, x: [seen], y: [1.5] }).belief(at);
  expectClose(mean, (1.5 * cross) / own, 1e-12);
  expectClose(sd ** 2, covariance(kernel, at, at) - cross ** 2 / own + 0.1, 1e-12);
});

test('the fitted kernel finds the noise, and the input that does nothing', () => {
  const x = points(80);
  const { noise, rates } = fitKernel({ x, y: x.map(([a]) => Math.sin(6 * a) + 0.2 * (random() - 0.5)) });
  expectClose(Math.sqrt(noise), 0.2 / Math.sqrt(12), 0.2);
  expect(rates[1]).toBeLessThan(rates[0] / 50);
});

test('a standardised value is restored', () => {
  const number = fc
    .double({ min: -1e6, max: 1e6, noNaN: true })
    .map((value) => Math.round(value * 1e3) / 1e3);
  fc.assert(
    fc.property(fc.array(number, { minLength: 1 }), (values) => {
      const scale = fitScale(values);
      for (const value of values)
        expectClose(restore(scale, standardise(scale, value)), value, 1e-8, { scale: 1e6 });
    }),
  );
});

test('narrow positive inputs are encoded by logarithms, wide or signed ones linearly, and categories by flags', () => {
  const designs = [
    { a: 1, b: -1, c: 'x', d: 7, e: 1 },
    { a: 16, b: 3, c: 'y', d: 7, e: 101 },
  ];
  const features = encode(inputRanges(['a', 'b', 'c', 'd', 'e'], designs), {
    a: 4,
    b: 0,
    c: 'y',
    d: 7,
    e: 11,
  });
  expect(features).toEqual([0.5, 0.25, 0, 1, 0.5, 0.1]);
});
