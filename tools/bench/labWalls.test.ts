import { expectClose, withShared } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { labWalls, peakStrength } from './labWalls';

test.runIf(withShared)('RW-A20-P10-S38 is within 15 % of its measured strength', () => {
  const { wall, measured } = labWalls().find(({ name }) => name === 'RW-A20-P10-S38');
  expect(measured).toBe(481);
  expectClose(peakStrength(wall), measured, 0.15);
});
