import { responseSpectrum } from '@spandrel/motions';
import { expectClose } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { MotionTables } from './MotionTables';

const motion = {
  dt: 0.01,
  samples: Float64Array.from({ length: 600 }, (_, i) => 0.3 * Math.sin(i / 9 + (i / 150) ** 2)),
};
const tables = new MotionTables(motion);

test.each([0.3, 0.9, 2.5])('at %f s, its spectrum is the exact one', (period) => {
  expectClose(
    Math.exp(tables.acceleration('heavy', Math.log(period))),
    responseSpectrum(motion, [period], 0.2)[0],
    0.01,
  );
});

test("its velocities are the motion's integral, without the quiet head and tail", () => {
  const wave = (i) => (i >= 1000 && i <= 1800 ? Math.sin((Math.PI * i) / 100) : 0);
  const { velocities } = new MotionTables({
    dt: 0.005,
    samples: Float64Array.from({ length: 5000 }, (_, i) => wave(i)),
  });
  expectClose(Math.max(...velocities), 2 / (2 * Math.PI), 1e-3);
  expectClose(velocities.length, 400, 0.08);
});

test('a silent motion has finite figures', () => {
  const silent = new MotionTables({ dt: 0.02, samples: new Float64Array(50) });
  const figures = [silent.peak, silent.duration, silent.acceleration('light', 0), ...silent.velocities];
  expect(figures.every(Number.isFinite)).toBe(true);
});
