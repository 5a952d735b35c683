import { expectClose } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { correctMotion } from './correctMotion';

const dt = 0.01;
const sine = (hertz, t) => Math.sin(2 * Math.PI * hertz * t);
const samples = Float64Array.from({ length: 2000 }, (_, i) => {
  const t = i * dt;
  const shaking = 0.2 * sine(1.3, t) + 0.05 * sine(0.07, t) + 0.04 * sine(31, t);
  return Math.exp(-(((t - 8) / 5) ** 2)) * shaking + 0.01 + 0.002 * t - 0.0001 * t * t;
});

// Samples 0, 333, 801, 1500 and 1999 and the root mean square, from SciPy 1.18.1 and NumPy: Polynomial.fit, then the mean
// taken away before a high-pass, and sosfiltfilt of butter's sections with 50,000 zeros at each end.
// prettier-ignore
const SCIPY = [
  [{baseline: 'mean'}, [-0.00443488972, 0.111988395, 0.127712621, 0.00524149257, -0.00449107201, 0.0826388958]],
  [{baseline: 'linear'}, [-0.013810753, 0.105736256, 0.125850581, 0.00993645962, 0.00488479125, 0.0824612364]],
  [{baseline: 'quadratic'}, [-0.0272156974, 0.103503216, 0.131769649, 0.0116045185, -0.00852015321, 0.0822423798]],
  [{baseline: 'cubic'}, [-0.0151206554, 0.10035434, 0.128394736, 0.016909716, -0.0206151953, 0.0821144609]],
  [{filter: {highPass: 0.1, lowPass: 25}}, [-0.00579533798, 0.0747490571, 0.100591735, 0.00502059099, -0.003594009, 0.0794530242]],
  [{filter: {highPass: 0.2, order: 3}}, [-0.00370325815, 0.0898453274, 0.140731918, -0.00024416208, -0.00279403019, 0.0807007435]],
  [{filter: {lowPass: 10, order: 1}}, [0.00755724421, 0.109408418, 0.10506685, 0.0197318432, 0.00622879607, 0.0812022328]],
  [{baseline: 'linear', filter: {highPass: 0.25, lowPass: 20, order: 8}}, [-0.00376914332, 0.073308124, 0.103811247, 6.19277433e-05, 0.000733938927, 0.0791337514]],
];

test.each(SCIPY)('%j agrees with SciPy', (options, figures) => {
  const corrected = correctMotion({ dt, samples }, options);
  const rms = Math.sqrt(corrected.reduce((sum, a) => sum + a * a, 0) / corrected.length);
  const ours = [...[0, 333, 801, 1500, 1999].map((i) => corrected[i]), rms];
  ours.forEach((value, i) => expectClose(value, figures[i], 1e-8, { scale: 0.3 }));
});

test.each([0.5, 1, 2, 20, 40])(
  'a sine of %d Hz keeps its phase, and has the gain of the formula',
  (hertz) => {
    const wave = Float64Array.from({ length: 6000 }, (_, i) => sine(hertz, i * dt));
    const filtered = correctMotion({ dt, samples: wave }, { filter: { highPass: 1, lowPass: 20 } });
    const ratio = (corner) => Math.tan(Math.PI * hertz * dt) / Math.tan(Math.PI * corner * dt);
    const gain = 1 / (1 + ratio(1) ** -8) / (1 + ratio(20) ** 8);
    for (let i = 3000; i < 3100; i++) expectClose(filtered[i], gain * wave[i], 1e-9, { scale: 1 });
  },
);

test('without options, or with a low-pass at the Nyquist frequency, no sample changes', () => {
  expect(correctMotion({ dt, samples }, {})).toBe(samples);
  expect(correctMotion({ dt, samples }, { filter: { lowPass: 50 } })).toEqual(samples);
  expect(() => correctMotion({ dt, samples }, { filter: { highPass: 50 } })).toThrow(/leaves nothing/);
});
