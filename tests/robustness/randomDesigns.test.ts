import { expect, test } from 'vitest';
import { hasFiniteCurves, randomDesign, upToCollapse } from './randomDesigns';

const motion = {
  dt: 0.02,
  samples: Float64Array.from({ length: 300 }, (_, i) => 0.3 * Math.sin(i / 20) + 0.4 * Math.sin(i / 3.1)),
};

test('random designs, shaken ever harder, end in collapse and never in a failure of the solver', () => {
  const runs = Array.from({ length: 20 }, (_, seed) => upToCollapse(randomDesign(seed), motion));
  const endings = runs
    .map((outcomes) => outcomes.at(-1).status)
    .filter((status) => status !== 'inadmissible');
  expect(endings.length).toBeGreaterThan(15);
  expect(new Set(endings)).toEqual(new Set(['collapsed']));
  expect(runs.flat().every(hasFiniteCurves)).toBe(true);
});
