import { seededRandom } from '@spandrel/base';
import { expectClose } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { annualRate } from './annualRate';
import { collapseProbability, fitFragility } from './fragility';
import { logNormalProbability } from './normal';

const lying = (lies, intensities) => intensities.map((intensity) => ({ intensity, lies }));
const stripes = (intensities, collapses, records) =>
  intensities.flatMap((intensity, i) =>
    Array.from({ length: records }, (_, j) => ({ intensity, lies: j < collapses[i] ? 'below' : 'above' })),
  );
const fell = [0.62, 0.85, 0.91, 1.1, 1.24, 1.5, 1.72];

test('the tail of the normal distribution is that of tables', () => {
  for (const [z, probability] of [
    [-1, 0.158655254],
    [-5, 2.866515719e-7],
    [-7, 1.279812544e-12],
    [-10, 7.619853024e-24],
  ])
    expectClose(logNormalProbability(z), Math.log(probability), 1e-6);
});

test("stripes give the fit of Baker's example", () => {
  const fit = fitFragility(stripes([0.2, 0.3, 0.4, 0.6, 0.7, 0.8, 0.9, 1], [0, 0, 0, 4, 6, 13, 12, 16], 40));
  expect(fit.median).toBeCloseTo(1.0761, 4);
  expect(fit.dispersion).toBeCloseTo(0.4292, 4);
});

test('without censoring, the fit is the mean and the deviation of the logarithms', () => {
  const centre = fell.reduce((sum, x) => sum + Math.log(x), 0) / 7;
  const fit = fitFragility(lying('at', fell));
  expectClose(fit.median, Math.exp(centre), 1e-6);
  expectClose(fit.dispersion, Math.hypot(...fell.map((x) => Math.log(x) - centre)) / Math.sqrt(7), 1e-6);
});

test("with censored records, the fit and its intervals are SciPy 1.17's", () => {
  // lognorm.fit on CensoredData, and brentq on the profiles of its likelihood.
  const fit = fitFragility([...lying('at', fell), ...lying('above', [1.3, 2, 2])]);
  for (const [value, { low, high }, expected] of [
    [fit.median, fit.medianInterval(), [1.3661426, 0.9823334, 2.0839307]],
    [fit.dispersion, fit.dispersionInterval(), [0.4801468, 0.298736, 0.9424475]],
    [collapseProbability(fit, 0.7), fit.probabilityInterval(0.7), [0.0818661, 0.00980635, 0.3022114]],
  ])
    [value, low, high].forEach((each, i) => expectClose(each, expected[i], 1e-5));
});

test("the median's interval holds the true median in about 95 % of samples of 22 records", () => {
  const random = seededRandom(1);
  const draw = () =>
    Math.exp(0.4 * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random()));
  const held = Array.from({ length: 300 }, () => {
    const sample = Array.from({ length: 22 }, draw).map((x) => ({
      intensity: Math.min(x, 1.3),
      lies: x > 1.3 ? 'above' : 'at',
    }));
    const { low, high } = fitFragility(sample).medianInterval();
    return low < 1 && 1 < high;
  }).filter(Boolean).length;
  // 285, within three standard deviations.
  expect(Math.abs(held - 285)).toBeLessThan(12);
});

test.each([
  ['no collapse', lying('above', [1, 2, 3])],
  ['one record', lying('at', [1])],
  ['one stripe', stripes([1], [3], 10)],
  ['stripes of none and of all', stripes([1, 2], [0, 10], 10)],
  ['one stripe between none and all', stripes([1, 2, 3], [0, 4, 10], 10)],
  ['stripes of equal shares', stripes([1, 2], [3, 3], 10)],
  ['fewer collapses at the stronger stripe', stripes([1, 2], [6, 3], 10)],
])('there is no fit to %s', (_, observations) => {
  expect(fitFragility(observations)).toBeUndefined();
});

test("the annual rate is the closed form's on a power law, and SciPy's quadrature on a bent curve", () => {
  const fragility = { median: 1.2, dispersion: 0.5 };
  const powerLaw = (points) => points.map((x) => [x, 1e-4 * x ** -3]);
  const exact = 1e-4 * 1.2 ** -3 * Math.exp(1.5 ** 2 / 2);
  const [wide, narrow] = [
    [0.01, 0.5, 1, 10],
    [1, 2],
  ].map((points) => annualRate(fragility, powerLaw(points)));
  expectClose(wide.rate, exact, 1e-6);
  expectClose(narrow.rate, exact, 1e-6);
  expect(wide.extrapolated).toBeLessThan(1e-6);
  expect(narrow.extrapolated).toBeGreaterThan(0.8);
  const bent = [
    [0.1, 2e-2],
    [0.4, 2e-3],
    [1, 1e-4],
    [2.5, 1e-6],
  ];
  expectClose(annualRate(fragility, bent).rate, 1.8207688e-4, 1e-6);
});
