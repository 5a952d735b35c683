// A hinge in line with a spring, so soft that the pair snaps when the hinge passes its peak.
import { expectClose } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { applyStaticLoad, createStepper, DisplacementControl, Newton, ResponseHistory, Structure } from '..';

const law = {
  law: 'hysteretic',
  points: [
    [0.01, 1],
    [0.08, 1.15],
    [0.1, 0.3],
  ],
};
const hinge = { springs: [{ deformation: { freedoms: [0], weights: [1] }, law }] };
const spring = (stiffness, freedoms) => ({
  springs: [{ deformation: { freedoms, weights: [-1, 1] }, stiffness }],
});

test('a static load beyond the peak comes to rest on the residual branch', () => {
  const structure = new Structure({ mass: Float64Array.of(0), elements: [hinge, spring(2, [-1, 0])] });
  expect(applyStaticLoad(new Newton(structure, 1e-10), Float64Array.of(1.4))).toBe(true);
  expectClose(structure.displacement[0], (1.4 - 0.3) / 2, 1e-9);
});

test('displacement control crosses the snap-back', () => {
  const structure = new Structure({ mass: new Float64Array(2), elements: [hinge, spring(5, [0, 1])] });
  const solver = new DisplacementControl({
    structure,
    staticLoad: new Float64Array(2),
    pattern: Float64Array.of(0, 1),
    control: { freedoms: [1], weights: [1] },
    tolerance: 1e-9,
  });
  for (let step = 1; step <= 20; step++) expect(solver.advanceTo(step / 50)).toBe(true);
  expectClose(solver.loadFactor, 0.3, 1e-6);
  expectClose(structure.displacement[0], 0.4 - 0.3 / 5, 1e-6);
});

test.each(['kernel', 'plain'])('%s: a freedom without mass snaps within a step', (solver) => {
  const stepper = createStepper(
    {
      frame: { mass: Float64Array.of(0, 1), elements: [hinge, spring(5, [0, 1])] },
      staticLoad: new Float64Array(2),
      damping: { modes: [], ratio: 0 },
      tolerance: 1e-7,
      gauges: [{ endForces: [{ element: hinge, freedom: 0, weight: 1 }] }, spring(5, [0, 1]).springs[0]],
    },
    solver,
  );
  expect(stepper.settle([-1])).toBe(true);
  const history = new ResponseHistory(stepper, () => [-1]);
  for (let step = 1; step <= 150; step++) {
    expect(history.advanceTo(step / 100)).toBe(true);
    stepper.readGauges();
  }
  const { now, highest } = stepper.gauges;
  expectClose(highest[0], 1.15, 0.01);
  expectClose(now[0], 0.3, 1e-5);
  expectClose(now[1], 0.3 / 5, 1e-5);
});
