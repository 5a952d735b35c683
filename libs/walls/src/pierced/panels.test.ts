import { rectangleSides } from '@spandrel/mechanics';
import { expectClose } from '@spandrel/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { designSchema, grossElements, meshPanels, parsePanels, withoutOpenings } from '..';

const wall = (fields) => ({ wall: { length: 5, height: 3.5, thickness: 0.15, ...fields } });
const box = (fields) => ({ box: { length: 8, width: 6, ...fields } });
const panels = (design) => parsePanels(designSchema.parse(design));
const square = (x, sill) => ({ width: 1, height: 1, x, sill });

test.each([
  [{}, 'needs a wall', 'wall'],
  [{ ...wall({}), ...box({}) }, 'not both', 'box'],
  [wall({ height: undefined }), 'needs wall.height', 'wall.height'],
  [wall({ opening: { width: 1 } }), 'needs wall.opening.height', 'wall.opening.height'],
  [wall({ opening: { width: 1, ratio: 0.1 } }), 'not both', 'wall.opening.ratio'],
  [wall({ opening: { width: 6, height: 1 } }), 'leaves the wall', 'wall.opening.width'],
  [wall({ opening: square(4.8, 1) }), 'from 4.3 m to 5.3 m', 'wall.opening.x'],
  [wall({ opening: square(2, -0.1) }), 'leaves the wall', 'wall.opening.sill'],
  [wall({ opening: square(2, 1), openings: [square(2.9, 1.9)] }), 'overlaps wall.opening', 'wall.openings.0'],
  [wall({ opening: { width: 5, height: 1 } }), 'cuts the wall in two', 'wall.opening'],
  [wall({ opening: { width: 1, height: 3.5 } }), 'cuts the wall in two', 'wall.opening'],
  [
    wall({ openings: [square(2, 0), { ...square(2.5, 1), height: 2.5 }, square(4, 1)] }),
    'in two',
    'wall.openings.1',
  ],
  [wall({ opening: { width: 5, height: 1, sill: 0 } }), 'nothing to stand on', 'wall.opening'],
  [wall({ opening: { width: 5, height: 1, sill: 2.5 } }), 'whole top edge', 'wall.opening'],
  [wall({ openings: [square(2, 0.5), square(3, 1.5)] }), 'corner to corner', 'wall.openings.1'],
  [wall({ boundary: { length: 3, ratio: 0.02 } }), 'do not fit', 'wall.boundary.length'],
  [wall({ bars: { cover: 0.1 } }), 'half the thickness', 'wall.bars.cover'],
  [box({ transverseWalls: [{}, { at: 9 }] }), 'outside the box', 'box.transverseWalls.1.at'],
  [box({ transverseWalls: [{}, { at: 0.1 }] }), 'overlaps', 'box.transverseWalls.1.at'],
  [
    box({ transverseWalls: [{}, { openings: [square(7, 0)] }] }),
    'is 6 m long',
    'box.transverseWalls.1.openings.0.x',
  ],
])('an impossible design is refused with its cause and field (%#)', (design, cause, path) => {
  expect(() => panels(design)).toThrow(
    expect.objectContaining({
      code: 'bad-input',
      message: expect.stringContaining(cause),
      path: path.split('.').map((key) => (/^\d/.test(key) ? Number(key) : key)),
    }),
  );
});

test.each([{ width: 0, height: 2 }, { width: 0 }, { ratio: 0 }])(
  'an opening of no size is none (%j)',
  (opening) => {
    expect(panels(wall({ opening }))).toEqual(panels(wall({})));
  },
);

test('the mesh covers exactly the concrete of any wall that is accepted, with the elements counted beforehand', () => {
  const tenths = (max) => fc.integer({ min: 0, max }).map((value) => value / 10);
  const opening = fc.record({ width: tenths(15), height: tenths(15), x: tenths(50), sill: tenths(25) });
  fc.assert(
    fc.property(fc.array(opening, { maxLength: 3 }), (openings) => {
      let structure;
      try {
        structure = panels(wall({ openings, load: 50, boundary: { length: 0.55, ratio: 0.02 } }));
      } catch (error) {
        fc.pre(error.code !== 'bad-input');
        throw error;
      }
      const fineness = { size: 0.4, split: 1 };
      const mesh = meshPanels(structure, fineness);
      const area = 17.5 - openings.reduce((sum, { width, height }) => sum + width * height, 0);
      expectClose(
        mesh.masses.reduce((sum, mass) => sum + mass),
        0.36 * area + 50 / 9.80665,
        1e-9,
      );
      expectClose(1 - structure.openingRatio, area / 17.5, 1e-9);
      expect(Math.max(...mesh.elements.flatMap((element) => rectangleSides(mesh, element)))).toBeLessThan(
        0.4001,
      );
      expect(mesh.elements.length).toBeLessThanOrEqual(grossElements(structure, fineness));
      const solid = withoutOpenings(structure);
      expect(meshPanels(solid, fineness).elements.length).toBe(grossElements(solid, fineness));
    }),
    { numRuns: 40 },
  );
});

test('the walls and slabs of a box share their nodes', () => {
  const mesh = meshPanels(panels(box({ storeys: 2, storeyHeight: 3, floorLoad: 9.80665 })), {
    size: 1,
    split: 1,
  });
  // Two slabs of 9 × 7 nodes, and five other levels with 3 × 9 + 3 × 7 − 9.
  expect(mesh.nodes.length).toBe(2 * 63 + 5 * 39);
  expectClose(
    mesh.masses.reduce((sum, mass) => sum + mass),
    0.36 * 42 * 6 + 1.36 * 96,
    1e-9,
  );
});
