import { expect, test } from 'vitest';
import { findCollapse } from './findCollapse';

const building =
  (capacity, converges = () => true) =>
  (factor) =>
    !converges(factor)
      ? { status: 'not-converged', factor, reason: 'no equilibrium' }
      : factor >= capacity
        ? { status: 'collapsed', factor, reason: 'it fell' }
        : { status: 'ok', factor, drift: (0.04 * factor) / capacity };

function expectBracket({ survivals, collapse }, capacity) {
  const { factor } = survivals.at(-1);
  expect(factor).toBeLessThan(capacity);
  expect(collapse.factor).toBeGreaterThanOrEqual(capacity);
  expect(collapse.factor / factor).toBeLessThan(1.05 + 1e-9);
}

test('any collapse from 0.5 to 10 times the record is bracketed to 5 % in at most ten runs', () => {
  for (let capacity = 0.5; capacity < 10; capacity *= 1.013) {
    const search = findCollapse(building(capacity), 50);
    expectBracket(search, capacity);
    expect(search.runs).toBeLessThanOrEqual(10);
  }
});

test('a building that stands again above its first collapse keeps the lower one', () => {
  expectBracket(
    findCollapse((factor) => building(factor > 3 ? 6 : 2)(factor), 50),
    2,
  );
});

test('a collapse below a first run that stands is found', () => {
  expectBracket(
    findCollapse((factor) => building(factor > 0.8 ? 1.5 : 0.6)(factor), 50),
    0.6,
  );
});

test('a record that causes no collapse is run up to the largest factor', () => {
  const { survivals, collapse } = findCollapse(building(9), 4);
  expect([survivals.at(-1).factor, collapse]).toEqual([4, undefined]);
});

test('a run that does not converge is no collapse', () => {
  const search = findCollapse(
    building(3, (factor) => Math.abs(factor - 1.05 ** 8) > 1e-6),
    50,
  );
  expectBracket(search, 3);
  expect(search.unconverged).toBe(1);
  for (const mostFactor of [2, 50])
    expect(() =>
      findCollapse(
        building(3, (factor) => factor < 2),
        mostFactor,
      ),
    ).toThrow(expect.objectContaining({ code: 'not-converged' }));
});

test('a building that falls under any motion has collapsed', () => {
  expect(() => findCollapse(building(0), 50)).toThrow(expect.objectContaining({ code: 'collapsed' }));
});
