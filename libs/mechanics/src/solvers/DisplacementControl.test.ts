import { expectClose } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { applyStaticLoad, DisplacementControl, Newton, Structure, truss } from '..';

const concrete = { law: 'kent-park', strength: 40, peakStrain: 0.002, residual: 8, residualStrain: 0.006 };
const steel = { law: 'menegotto-pinto', strength: 400, modulus: 2e5, hardening: 0.01, r0: 20, c1: 0, c2: 1 };

function pushedBar(law, held) {
  const ends = [0, 1].map((x) => ({ node: { x, y: 0, freedoms: [x - 1, -1, -1] } }));
  const structure = new Structure({
    mass: Float64Array.of(0),
    elements: [truss(...ends, [{ law, area: 1 }])],
  });
  const staticLoad = Float64Array.of(held);
  applyStaticLoad(new Newton(structure, 1e-9), staticLoad);
  const control = { freedoms: [0], weights: [1] };
  return new DisplacementControl({
    structure,
    staticLoad,
    pattern: Float64Array.of(2),
    control,
    tolerance: 1e-9,
  });
}

test('it passes the peak of a concrete bar, on top of a load that stays', () => {
  const bar = pushedBar(concrete, -10);
  for (const [strain, stress] of [
    [-0.001, -30],
    [-0.003, -32],
    [-0.005, -16],
    [-0.009, -8],
  ]) {
    expect(bar.advanceTo(strain)).toBe(true);
    expectClose(bar.position, strain, 1e-9);
    expectClose(2 * bar.loadFactor - 10, stress, 1e-9);
  }
});

test('it reverses: a yielded bar unloads elastically, then yields the other way', () => {
  const bar = pushedBar(steel, 0);
  for (const [strain, stress] of [
    [0.02, 436],
    [0.019, 236],
    [-0.02, -436],
  ]) {
    expect(bar.advanceTo(strain)).toBe(true);
    expectClose(2 * bar.loadFactor, stress, 1e-6);
  }
});
