import fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupIntoBatches } from './groupIntoBatches';

test('every task is in one batch, in order, and a long one shares its batch with none after it', () => {
  const tasks = fc.array(
    fc.record({ cost: fc.oneof(fc.constant(0), fc.double({ min: 0, max: 3, noNaN: true })) }),
  );
  fc.assert(
    fc.property(tasks, fc.boolean(), (all, last) => {
      const batches = groupIntoBatches(all, last);
      expect(batches.flat()).toEqual(all);
      for (const batch of batches)
        expect(batch.slice(0, -1).reduce((sum, { cost }) => sum + cost, 0)).toBeLessThanOrEqual(1 + 1e-9);
    }),
  );
});

test('batches shrink towards the end of a study, and hold at most 500 tasks', () => {
  const sizes = (cost, last) =>
    groupIntoBatches(new Array(1000).fill({ cost }), last).map(({ length }) => length);
  expect(sizes(0.05, false)).toEqual(new Array(50).fill(20));
  expect([sizes(0.05, true)[0], sizes(0.05, true).at(-2)]).toEqual([20, 2]);
  expect(sizes(0, true)).toEqual([500, 500]);
});
