import { expectClose } from '@spandrel/testing';
import { expect, test } from 'vitest';
import {
  measureIntensity,
  responseSpectrum,
  spectralAcceleration,
  spectrumSchema,
  syntheticMotion,
} from '..';

const sine = (period, dt, duration) => ({
  dt,
  samples: new Float64Array(Math.round(duration / dt) + 1).map(
    (_, i) => 0.3 * Math.sin((2 * Math.PI * i * dt) / period),
  ),
});

test('a step of acceleration overshoots as the closed form says', () => {
  const [sa] = responseSpectrum({ dt: 0.001, samples: new Float64Array(2000).fill(1) }, [1]);
  expectClose(sa, 1 + Math.exp((-Math.PI * 0.05) / Math.sqrt(1 - 0.05 ** 2)), 1e-5);
});

test.each([1, 0.071])('resonance at %d s gives 1 / 2ζ of what straight lines keep of a sine', (period) => {
  const x = (Math.PI * 0.02) / period;
  expectClose(responseSpectrum(sine(period, 0.02, 40), [period])[0], 3 * (Math.sin(x) / x) ** 2, 0.005);
});

test('Sa tends to the PGA, even where the samples miss the true peak', () => {
  const motion = sine(0.12, 0.02, 6);
  const [zero, short] = responseSpectrum(motion, [0, 1e-4]);
  expect(zero).toBe(measureIntensity(motion).pga);
  expectClose(short, zero, 0.002);
});

test('the intensities of a sine', () => {
  const { pgv, ariasIntensity, significantDuration } = measureIntensity(sine(0.5, 0.001, 10));
  expectClose(pgv, (2 * 0.3 * 9.80665 * 0.5) / (2 * Math.PI), 1e-4);
  expectClose(ariasIntensity, ((Math.PI / 2) * 9.80665 * 0.09 * 10) / 2, 1e-6);
  expectClose(significantDuration, 9, 1e-3);
});

const SITE = {
  code: 'site',
  points: [
    [0, 0.3],
    [0.2, 0.8],
    [1, 0.5],
    [2, 0.25],
    [5, 0.08],
  ],
};

// Worked by hand from each code's formulas.
test.each([
  [
    { code: 'asce7', sds: 1, sd1: 0.5 },
    { 0: 0.4, 0.05: 0.7, 0.3: 1, 2: 0.25, 10: 0.04 },
  ],
  [
    { code: 'tbdy2018', sds: 1, sd1: 0.5 },
    { 6: 0.5 / 6, 10: 0.03 },
  ],
  [
    { code: 'ec8', ag: 0.2, ground: 'C' },
    { 0: 0.23, 0.1: 0.4025, 0.5: 0.575, 1.5: 0.23, 4: 0.043125 },
  ],
  [{ code: 'ec8', ag: 0.2, ground: 'C', td: 8 }, { 4: 0.08625 }],
  [
    { code: 'ec8', ag: 0.1, ground: 'D', type: 2 },
    { 0.2: 0.45, 3: 0.018 },
  ],
  [
    { code: 'ec8', ag: 0.4, ground: 'A', damping: 0.1 },
    { 0: 0.4, 0.3: Math.sqrt(2 / 3) },
  ],
  [{ code: 'ec8', ag: 0.4, ground: 'A', damping: 0.4 }, { 0.3: 0.55 }],
  [SITE, { 0: 0.3, 0.6: 0.65, 5: 0.08 }],
])('the spectrum %j', (given, values) => {
  const spectrum = given === SITE ? SITE : spectrumSchema.parse(given);
  for (const [period, sa] of Object.entries(values))
    expectClose(spectralAcceleration(spectrum, Number(period)), sa, 1e-12);
});

test("a site's table is not extrapolated", () =>
  expect(() => spectralAcceleration(SITE, 6)).toThrow(/covers 0 to 5 s/));

test.each([
  [spectrumSchema.parse({ code: 'asce7', sds: 1.5, sd1: 0.97 }), 10],
  [spectrumSchema.parse({ code: 'ec8', ag: 0.3, ground: 'B' }), 10],
  [SITE, 5],
])('a synthetic motion matches %j within 10 %%, and ends at rest', (spectrum, longest) => {
  const motion = syntheticMotion(spectrum, 7);
  const periods = Array.from({ length: 500 }, (_, i) => 0.05 * (longest / 0.05) ** (i / 499));
  responseSpectrum(motion, periods).forEach((sa, i) =>
    expectClose(sa, spectralAcceleration(spectrum, periods[i]), 0.1),
  );
  let [velocity, displacement] = [0, 0];
  for (const a of motion.samples) displacement += motion.dt * (velocity += motion.dt * a);
  expect(Math.max(...[velocity, displacement, motion.samples.at(-1)].map(Math.abs))).toBeLessThan(1e-9);
});

test('synthetic motions stay as they are, since stored results are addressed by their samples', () => {
  const { samples } = syntheticMotion(spectrumSchema.parse({ code: 'asce7', sds: 1.5, sd1: 0.97 }), 7);
  [-0.257435439697, -0.119950931988, -0.10226547675].forEach((value, i) =>
    expectClose(samples[1000 + 2500 * i], value, 1e-9),
  );
});
