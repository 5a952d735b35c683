import { expectClose } from '@spandrel/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  confinedHeight,
  designSchema,
  drawWall,
  grossSection,
  impliedValues,
  parseGeometry,
  pierPlaces,
  withPreset,
} from '..';

const parsed = (design) => designSchema.parse(withPreset({ storeys: 4, storeyHeight: 3, ...design }));
const sectionOf = (pier, storey = 0) =>
  grossSection(parseGeometry(parsed({ pier, piers: 1 })).piers[0], storey);
const outer = { dimensions: 'outer', flange: 4, length: 3, thickness: 0.5 };
const box = (x, y, length, width) => ({ x, y, length, width });

test.each([
  // Each is a solid rectangle less its hollow: [width, from, to] of the hollow.
  ['U', [3, 0.5, 3], 3],
  ['T', [3.5, 0.5, 3], 1.5],
  ['L', [3.5, 0.5, 3], 1.5],
  ['I', [3.5, 0.5, 2.5], 1.5],
  ['box', [3, 0.5, 2.5], 3],
])('an outer %s is a solid less its hollow', (shape, [width, from, to], shearArea) => {
  const hollow = width * (to - from);
  const area = 12 - hollow;
  const centroid = (12 * 1.5 - (hollow * (from + to)) / 2) / area;
  const inertia =
    9 + 12 * (1.5 - centroid) ** 2 - hollow * ((to - from) ** 2 / 12 + ((from + to) / 2 - centroid) ** 2);
  const section = sectionOf({ ...outer, shape });
  for (const [label, value] of Object.entries({ area, centroid, inertia, shearArea }))
    expectClose(section[label], value, 1e-12, { label });
});

test("the centre-line CW12 has the thesis's area and lever arm", () => {
  const geometry = parseGeometry(parsed({ preset: 'CW12-30' }));
  const [left, right] = pierPlaces(geometry);
  expect(grossSection(geometry.piers[0], 0).area).toBe(16.125);
  expectClose(right.axis - left.axis, 9.901, 1e-4);
});

test('overlapping rectangles that draw a U are that U', () => {
  const union = sectionOf({
    shape: 'rectangles',
    rectangles: [box(0, 0, 3, 0.5), box(0, 3.5, 3, 0.5), box(0, 0, 0.5, 4)],
  });
  const named = sectionOf({ ...outer, shape: 'U' });
  for (const label of ['area', 'centroid', 'inertia', 'shearArea', 'thickness'])
    expectClose(union[label], named[label], 1e-12, { label });
});

test('a union has the area and inertia of the unit squares that it covers', () => {
  // Each rectangle holds the square at the origin, so they are joined.
  const reach = fc.integer({ min: 0, max: 4 });
  const rectangle = fc
    .tuple(reach, reach, reach, reach)
    .map(([a, b, c, d]) => box(-a, -b, a + c + 1, b + d + 1));
  fc.assert(
    fc.property(fc.array(rectangle, { minLength: 1, maxLength: 5 }), (rectangles) => {
      const squares = new Map();
      for (const { x, y, length, width } of rectangles)
        for (let i = x; i < x + length; i++)
          for (let j = y; j < y + width; j++) squares.set(`${i} ${j}`, i + 0.5);
      const { area, centroid, inertia } = sectionOf({ shape: 'rectangles', rectangles });
      expect(area).toBe(squares.size);
      expectClose(
        inertia,
        [...squares.values()].reduce((sum, x) => sum + (x - centroid) ** 2 + 1 / 12, 0),
        1e-10,
      );
    }),
  );
});

test('a thinner storey keeps its outer faces', () => {
  const pier = {
    ...outer,
    shape: 'I',
    thickness: [0.5, 0.5, 0.3, 0.3],
    flangeThickness: [
      { storeys: 3, value: 0.4 },
      { storeys: 1, value: 0.2 },
    ],
  };
  expect(sectionOf(pier, 3)).toMatchObject({ back: 0, front: 3, area: expect.closeTo(8 * 0.2 + 2.6 * 0.3) });
});

test('a core is drawn with its legs facing and a beam on each leg', () => {
  const { plan, elevation } = drawWall(parsed({ pier: { ...outer, flange: 8 }, beam: { depth: 1 } }));
  const rounded = plan.map(({ x, y, width, height }) =>
    [x, y, width, height].map((value) => +value.toFixed(9) + 0),
  );
  // prettier-ignore
  expect(rounded).toEqual([
    [0, -4, 0.5, 8], [0.5, -4, 2.5, 0.5], [0.5, 3.5, 2.5, 0.5],
    [7.5, -4, 0.5, 8], [5, -4, 2.5, 0.5], [5, 3.5, 2.5, 0.5],
    [3, -4, 2, 0.5], [3, 3.5, 2, 0.5],
  ]);
  expect(elevation.at(-1)).toEqual({ part: 'beam', index: 0, x: 3, y: 11, width: 2, height: 1 });
});

test('implied values are those that the geometry takes', () => {
  const design = parsed({ pier: { ...outer, flange: 8 }, beam: { depth: 1 } });
  expect(
    ['height', 'beam.span', 'beam.count', 'beam.width'].map((name) => impliedValues[name](design)),
  ).toEqual([12, 2, 2, 0.5]);
  expect(parseGeometry(design).bays).toMatchObject([{ span: 2, count: 2 }]);
  expect([4, 40].map((storeys) => confinedHeight({ ...design, storeys }))).toEqual([3, 20]);
});

const plain = { shape: 'rectangular', length: 3, thickness: 0.3 };
const beam = { depth: 1, span: 2 };

test.each([
  [{ pier: { ...outer, dimensions: undefined }, beam }, 'pier.dimensions', /needs/],
  [{ pier: plain, beam: { depth: 1 } }, 'beam.span', /needs/],
  [{ pier: plain, piers: [{}, { shape: 'T' }], beam }, 'piers.1.flange', /needs/],
  [{ pier: plain, piers: [{}, { thickness: 3 }], beam }, 'piers.1.thickness', /does not fit/],
  [{ pier: { ...outer, flange: 0.9 }, beam }, 'pier.thickness', /does not fit/],
  [{ pier: { ...outer, leg: 2 }, beam }, 'pier.length', /not both/],
  [{ pier: plain, beam, beams: [{}, {}] }, 'beams', /each bay/],
  [{ pier: plain, beam, beams: [{ depth: 3 }] }, 'beams.0.depth', /no opening/],
  [{ pier: { ...plain, thickness: [0.3, 0.2] }, beam }, 'pier.thickness', /each of 4 storeys/],
  [{ pier: { ...plain, rectangles: [box(0, 0, 1, 1)] }, beam }, 'pier.rectangles', /no pier has/],
  [
    { pier: { shape: 'rectangles', rectangles: [box(0, 0, 1, 1), box(1, 1, 1, 1)] }, beam },
    'pier.rectangles',
    /do not join/,
  ],
])('%j is refused at %s', (design, place, message) => {
  const path = place.split('.').map((key) => (/\d/.test(key) ? Number(key) : key));
  expect(() => parseGeometry(parsed(design))).toThrow(
    expect.objectContaining({ code: 'bad-input', path, message: expect.stringMatching(message) }),
  );
});
