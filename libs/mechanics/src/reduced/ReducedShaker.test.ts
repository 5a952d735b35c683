import { expectClose } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { reduced as at, ReducedShaker } from '..';

const steps = { stride: 0.7, turn: 0.005 };

function model(parameters) {
  const values = new Float32Array(at.PARAMETERS);
  for (const [place, value] of Object.entries({ [at.GROUND_GAIN]: 1, ...parameters })) values[place] = value;
  return [...values];
}

/** The ground takes a velocity at once, and keeps it. */
const jolt = (velocity, length = 2000) => new Float32Array(length).fill(velocity, 1);

const peaksOf = (parameters, ground) =>
  new ReducedShaker().shake(Float32Array.from(model(parameters)), [ground], steps);

test('a jolt swings each linear mode to its velocity over its frequency, less what damping takes', () => {
  const ratio = 0.05;
  const decay = Math.exp((-ratio * Math.acos(ratio)) / Math.sqrt(1 - ratio ** 2));
  const peaks = peaksOf(
    {
      [at.HARDENING]: 1.2,
      [at.LEANING]: 0.2,
      [at.DAMPINGS]: 2 * ratio,
      [at.UPPER_STIFFNESS]: 25,
      [at.IN_LOAD]: 0.5,
    },
    jolt(2),
  );
  expectClose(peaks[at.FIRST_PEAK], 2 * decay, 2e-3);
  expectClose(peaks[at.MOMENT], 1.2 * 2 * decay, 2e-3);
  expectClose(peaks[at.UPPER_PEAK], (0.5 * 2) / 5, 2e-3);
  const third = peaksOf(
    { [at.HARDENING]: 1e4, [at.THIRD_STIFFNESS]: 4, [at.IN_LOAD + 1]: 3, [at.IN_DRIFT + 1]: 10 },
    jolt(2),
  );
  expectClose(third[at.DRIFT], (10 * 3 * 2) / 2, 2e-3);
});

test.each([at.BARS, at.BARS + 2, at.BEAMS, at.BEAMS + 2, at.BASE_CRACKS, at.BASE_CRACKS + 2])(
  "spring %i yields as far as a jolt's energy takes it",
  (spring) => {
    // v² / 2 = strength × (peak − reach / 2)
    const peaks = peaksOf({ [spring]: 2, [spring + 1]: 1 / 0.5 }, jolt(3));
    expectClose(peaks[at.ROOF], 3 ** 2 / 2 / 2 + 0.5 / 2, 2e-3);
    expectClose(peaks[at.SHEAR], 2, 1e-6);
  },
);

test('runs in one call give what each does alone, whatever their number and lengths', () => {
  const grounds = [1, 2, 3, 4, 5, 6].map((velocity) => jolt(velocity, 90_000 / velocity));
  grounds[2] = grounds[1];
  const parameters = grounds.map((_, i) => ({ [at.HARDENING]: 1 + i, [at.DAMPINGS]: 0.1 }));
  const together = new ReducedShaker().shake(Float32Array.from(parameters.flatMap(model)), grounds, steps);
  grounds.forEach((ground, i) =>
    expect(together[i * at.PEAKS + at.ROOF]).toBe(peaksOf(parameters[i], ground)[at.ROOF]),
  );
});
