import { expectClose, withShared } from '@spandrel/testing';
import { mean, sampleStandardDeviation } from 'simple-statistics';
import { expect, test } from 'vitest';
import { labWalls, peakStrength } from './lowWalls';

test.runIf(withShared)('RW-A20-P10-S38 is within 15 % of its measured strength', () => {
  const { wall, measured } = labWalls().find(({ name }) => name === 'RW-A20-P10-S38');
  expect(measured).toBe(481);
  expectClose(peakStrength(wall), measured, 0.15);
});

// The README's figure. It takes five minutes, so it runs only with SLOW_TESTS set.
test.runIf(withShared && process.env.SLOW_TESTS)(
  '73 low walls come out at their measured strength on average, with a scatter of 15 %',
  () => {
    const ratios = labWalls()
      .filter(({ slenderness }) => slenderness <= 1.5)
      .map(({ wall, measured }) => peakStrength(wall) / measured);
    expect(ratios).toHaveLength(73);
    expect(mean(ratios)).toBeCloseTo(1, 2);
    expect(sampleStandardDeviation(ratios) / mean(ratios)).toBeCloseTo(0.149, 3);
  },
  1_200_000,
);
