import { expect, test } from 'vitest';
import { fuzz, TARGETS } from './fuzz';

test.each(Object.keys(TARGETS))('mutated %s are read or refused as bad input', async (target) => {
  const { read, refused, faults } = await fuzz(target, target === 'records' ? 600 : 150, 2000);
  expect(faults).toEqual([]);
  expect(Math.min(read, refused)).toBeGreaterThan(0);
});
