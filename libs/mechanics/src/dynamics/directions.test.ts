// Frames that are not planar: members over any number of freedoms, springs with laws, and a ground that moves two ways.
import { expectClose } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { createStepper, ResponseHistory, Structure } from '..';

const plastic = (modulus, strength) => ({
  law: 'menegotto-pinto',
  modulus,
  strength,
  hardening: 0,
  r0: 50,
  c1: 0,
  c2: 1,
});
const along = (...weights) => ({ freedoms: weights.map((_, i) => i), weights });

function peaks(shaking, ground, solver = 'kernel') {
  const { length } = shaking.frame.mass;
  const stepper = createStepper(
    { staticLoad: new Float64Array(length), damping: { modes: [], ratio: 0 }, tolerance: 1e-7, ...shaking },
    solver,
  );
  expect(stepper.settle(ground)).toBe(true);
  const history = new ResponseHistory(stepper, () => ground);
  for (let step = 1; step <= 2000; step++) {
    expect(history.advanceTo(step / 1000)).toBe(true);
    stepper.readGauges();
  }
  expect(history.energyError).toBeLessThan(1e-4);
  return { lowest: stepper.gauges.lowest };
}

test.each(['kernel', 'plain'])(
  '%s: a spring that yields under a sudden load stops where the work balances',
  (solver) => {
    const sway = { freedoms: [-1, -1, -1, 0, -1, -1], weights: [-1, 0, 0, 1, 0, 0] };
    const frame = {
      mass: Float64Array.of(1),
      elements: [{ springs: [{ deformation: sway, law: plastic(100, 1) }] }],
    };
    // P u = Fy (u − uy / 2)
    expectClose(
      -peaks({ frame, gauges: [{ deformation: sway }] }, [0.75], solver).lowest[0],
      0.01 / (2 * (1 - 0.75)),
      0.005,
    );
  },
);

test.each(['kernel', 'plain'])(
  '%s: two components of the ground act along the axes of a turned pair of springs',
  (solver) => {
    const [cos, sin] = [0.8, 0.6];
    const springs = [
      { deformation: along(cos, sin), stiffness: 100 },
      { deformation: along(-sin, cos), stiffness: 400 },
    ];
    const { lowest } = peaks(
      {
        frame: { mass: Float64Array.of(1, 1), elements: [{ springs }] },
        influence: [Float64Array.of(1, 0), Float64Array.of(0, 1)],
        gauges: springs,
      },
      [1, 2],
      solver,
    );
    expectClose(-lowest[0], (2 * (cos + 2 * sin)) / 100, 1e-3);
    expectClose(-lowest[1], (2 * (2 * cos - sin)) / 400, 1e-3);
  },
);

test('a member over ten freedoms has the forces and the stiffness of its weights', () => {
  const weights = Array.from({ length: 10 }, (_, i) => i - 3.5);
  const element = { springs: [{ deformation: along(...weights), law: plastic(7, 1e6) }] };
  const structure = new Structure({
    mass: new Float64Array(10),
    elements: [{ springs: [{ deformation: along(1), stiffness: 0 }] }, element],
  });
  structure.displacement[9] = 2;
  structure.respond();
  structure.assemble(0);
  weights.forEach((weight, i) => {
    expectClose(structure.resistance[i], 7 * 11 * weight, 1e-9);
    expectClose(structure.endForce(element, i), 7 * 11 * weight, 1e-9);
    expectClose(structure.stiffness.values[structure.stiffness.slot(i, 9)], 7 * 5.5 * weight, 1e-9);
  });
});
