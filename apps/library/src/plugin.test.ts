import { referencePlans } from '@spandrel/testing';
import { designSchema } from '@spandrel/walls';
import { expect, test } from 'vitest';
import { resolveBuilding, resolvePlan, strengths } from './plugin';

const design = designSchema.parse(referencePlans()['two-u']);

test('a plug-in is given the panels and doors of a plan', () => {
  const { panels, doors, fce, fye } = resolvePlan(design);
  const total = (key: string) => panels.reduce((sum, { sections }) => sum + sections[0][key], 0);
  expect(total('area')).toBeCloseTo(2 * 16.125, 9);
  expect(total('steelArea')).toBeCloseTo((2 * 16.125 * 0.069 * fce) / fye, 9);
  expect(doors.map(({ name, strengths, widths }) => [name, strengths[0], widths[29]])).toEqual([
    ['north.0', 2786, 0.45],
    ['south.0', 2786, 0.45],
  ]);
});

test.each([resolveBuilding, strengths])('a helper for a row of piers refuses a plan (%#)', (helper) => {
  expect(() => helper(design)).toThrow(/is a plan; use resolvePlan/);
});
