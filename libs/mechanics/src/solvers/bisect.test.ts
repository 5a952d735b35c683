import fc from 'fast-check';
import { expect, test } from 'vitest';
import { narrowBracket } from './bisect';

test('a narrowed bracket holds the root of a rising power, and is soon narrow', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(between(0.2, 1.8), between(0.5, 3), (root, power) => {
      const [low, high] = narrowBracket((x) => x ** power - root ** power, [0, 2], 1e-9);
      expect([low < root + 1e-15, high > root - 1e-15, high - low < 1e-6]).toEqual([true, true, true]);
    }),
  );
});

test('it knows nothing of a range that holds no root', () => {
  for (const shift of [-3, 1])
    expect(narrowBracket((x) => x + shift, [0, 2], 1e-9)).toEqual([-Infinity, Infinity]);
});
