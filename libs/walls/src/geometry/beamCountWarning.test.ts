import { expect, test } from 'vitest';
import { beamCountWarning, designSchema, parseGeometry } from '..';

const comb = {
  shape: 'rectangles',
  rectangles: [
    { x: 0, y: 0, length: 0.6, width: 12 },
    ...[0, 3.8, 7.6, 11.4].map((y) => ({ x: 0, y, length: 3.5, width: 0.6 })),
  ],
};
const designWith = (fields: object) =>
  designSchema.parse({ storeys: 5, storeyHeight: 3, pier: comb, beam: { span: 2, depth: 0.9 }, ...fields });

test('four legs with the default of one beam are warned of', () => {
  expect(parseGeometry(designWith({})).bays[0].count).toBe(1);
  expect(beamCountWarning(designWith({}))).toMatch(/4 legs .* bay 1.*beam.count: 4/);
});

test.each([
  { beam: { span: 2, depth: 0.9, count: 1 } },
  { beams: [{ count: 4 }] },
  { piers: [{ facing: 'left' }, {}] },
])('%o gives no cause', (fields) => {
  expect(beamCountWarning(designWith(fields))).toBeUndefined();
});
