import { seededRandom } from '@spandrel/base';
import { expectClose } from '@spandrel/testing';
import fc from 'fast-check';
import { Matrix, solve } from 'ml-matrix';
import { expect, test } from 'vitest';
import { applyStaticLoad, elasticBeam, naturalModes, Newton, Structure, swaySpring } from '..';
import { BandMatrix } from './BandMatrix';

const base = { x: 0, y: 0, freedoms: [-1, -1, -1] };

function shearBuilding(storeys, stiffness) {
  const node = (level) => ({ x: 0, y: level, freedoms: [level - 1, -1, -1] });
  const elements = Array.from({ length: storeys }, (_, i) => swaySpring(node(i), node(i + 1), -stiffness));
  return new Structure({ mass: new Float64Array(storeys).fill(1), elements });
}

test('a band matrix solves as a dense one does', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 25 }), fc.nat(6), fc.nat(), (size, halfWidth, seed) => {
      const random = seededRandom(seed);
      const [band, dense] = [new BandMatrix(size, halfWidth), new Matrix(size, size)];
      for (let i = 0; i < size; i++) {
        for (let j = i; j <= Math.min(size - 1, i + halfWidth); j++) {
          const value = (band.values[band.slot(i, j)] = random() + (i === j ? 15 : -0.5));
          dense.set(i, j, value).set(j, i, value);
        }
      }
      const x = Float64Array.from({ length: size }, random);
      const expected = solve(dense, Matrix.columnVector([...x])).to1DArray();
      expect(band.factorise()).toBe(0);
      band.solve(x);
      x.forEach((value, i) => expectClose(value, expected[i], 1e-12, { scale: 1 }));
    }),
  );
});

test('an inclined Timoshenko cantilever deflects by PL³/3EI + PL/GA, and its support balances the load', () => {
  const beam = elasticBeam(
    { node: base },
    { node: { x: 3, y: 4, freedoms: [0, 1, 2] } },
    { axial: 900, bending: 70, shear: 40 },
  );
  const structure = new Structure({ mass: new Float64Array(3), elements: [beam] });
  expect(applyStaticLoad(new Newton(structure, 1e-10), Float64Array.of(0.8, -0.6, 0))).toBe(true);
  expectClose(0.8 * structure.displacement[0] - 0.6 * structure.displacement[1], 125 / 210 + 5 / 40, 1e-9);
  [-0.8, 0.6, 5].forEach((force, freedom) => expectClose(structure.endForce(beam, freedom), force, 1e-9));
});

test.each([1, 5, 300])(
  'the modes of a uniform shear building of %i storeys are the closed form',
  (storeys) => {
    const modes = naturalModes(shearBuilding(storeys, 400), 12);
    expect(modes).toHaveLength(Math.min(12, storeys));
    modes.forEach(({ frequency, shape }, i) => {
      expectClose(frequency, 40 * Math.sin(((2 * i + 1) * Math.PI) / (4 * storeys + 2)), 1e-9);
      expectClose(Math.hypot(...shape), 1, 1e-8);
    });
  },
);

test('a structure that buckles has no modes', () => {
  expect(() => naturalModes(shearBuilding(3, -1), 1)).toThrow(/unstable/);
});
