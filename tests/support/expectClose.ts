import assert from 'node:assert/strict';

/** Asserts agreement within a fraction of the expected value, or of `scale`. NaN and undefined never agree. */
export function expectClose(
  actual: number | undefined,
  expected: number,
  within: number,
  { scale = expected, label = 'value' } = {},
): void {
  const error = Math.abs((actual ?? NaN) - expected) / Math.abs(scale);
  assert.ok(
    actual === expected || error <= within,
    `${label}: ${actual} is ${error.toPrecision(3)} from ${expected}; allowed ${within}`,
  );
}
