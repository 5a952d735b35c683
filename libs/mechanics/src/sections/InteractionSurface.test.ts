import { expectClose } from '@spandrel/testing';
import { test } from 'vitest';
import { InteractionSurface } from './InteractionSurface';

const materials = {
  concreteStrength: 30,
  concretePeakStrain: 0.002,
  concreteStrainLimit: 0.003,
  steelStrength: 400,
  steelModulus: 2e5,
  steelStrainLimit: 0.01,
};
const rectangle = (steelRatio) =>
  new InteractionSurface([{ from: -1, to: 1, width: 0.5, steelRatio }], materials);

test('plain concrete gives the parabola-rectangle block: a force of 7/9 f b c, at 17/42 c from the face', () => {
  const depth = 0.9;
  const force = (7 / 9) * 30 * 0.5 * depth;
  expectClose(rectangle(0).momentAt(force), force * (1 - (17 / 42) * depth), 1e-9);
  expectClose(rectangle(0).balancePoint().axial, (7 / 9) * 30 * 0.5 * 1.2, 1e-12);
});

test("the surface runs from the steel's yield force to the squash load", () => {
  const outline = rectangle(0.02).outline();
  expectClose(outline[0].axial, -8, 1e-12);
  expectClose(outline.at(-1).axial, 8 + 0.98 * 30, 1e-12);
});
