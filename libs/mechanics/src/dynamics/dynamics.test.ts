import { expectClose } from '@spandrel/testing';
import { describe, expect, test } from 'vitest';
import { KernelStepper, PlainStepper, ResponseHistory, swaySpring, truss } from '..';

const [omega, ratio] = [6, 0.05];
const [foot, top] = [0, 1].map((level) => ({ x: 0, y: level, freedoms: [level - 1, -1, -1] }));
const oscillator = { mass: Float64Array.of(1), elements: [swaySpring(foot, top, -(omega ** 2))] };
const sway = { deformation: { freedoms: [0], weights: [1] } };
const rayleigh = { massFactor: 0.5 * ratio * omega, stiffnessFactor: (1.5 * ratio) / omega };
const dampings = {
  modal: { modes: [{ frequency: omega, shape: Float64Array.of(1) }], ratio },
  initial: { ...rayleigh, stiffness: 'initial' },
  tangent: { ...rayleigh, stiffness: 'tangent' },
};

function shaken(Stepper, { frame = oscillator, damping, ground, end, steps, load = 0, tolerance = 1e-6 }) {
  const stepper = new Stepper({
    frame,
    staticLoad: Float64Array.of(load),
    damping,
    tolerance,
    gauges: [sway],
  });
  expect(stepper.settle([ground(0)])).toBe(true);
  const history = new ResponseHistory(stepper, (time) => [ground(time)]);
  for (let step = 1; step <= steps; step++) expect(history.advanceTo((end * step) / steps)).toBe(true);
  stepper.readGauges();
  return { sway: stepper.gauges.now[0], energyError: history.energyError };
}

/** A damped oscillator's displacement under a unit step of ground acceleration. */
function stepResponse(frequency, damping, time) {
  const damped = frequency * Math.sqrt(1 - damping ** 2);
  const swing = Math.cos(damped * time) + ((damping * frequency) / damped) * Math.sin(damped * time);
  return (Math.exp(-damping * frequency * time) * swing - 1) / frequency ** 2;
}

describe.each([PlainStepper, KernelStepper])('%o', (Stepper) => {
  test.each(Object.keys(dampings))(
    'converges at second order to the closed form, with %s damping',
    (name) => {
      const [coarse, fine] = [100, 200].map((steps) => {
        const { sway } = shaken(Stepper, { damping: dampings[name], ground: () => 1, end: 1.3, steps });
        return Math.abs(sway - stepResponse(omega, ratio, 1.3));
      });
      expectClose(Math.log2(coarse / fine), 2, 0.02);
    },
  );

  test.each([
    ['initial', 0.2],
    ['tangent', 0.05],
  ])('a bar that yields at a quarter of its modulus is damped by its %s stiffness', (stiffness, expected) => {
    // The ground pulls on a bar that has yielded, and the run ends before it turns back.
    const law = { law: 'menegotto-pinto', strength: 1, modulus: 144, hardening: 0.25, r0: 20, c1: 0, c2: 1 };
    const bar = truss({ node: foot }, { node: { ...top, x: 1, y: 0 } }, [{ law, area: 1 }]);
    const { sway } = shaken(Stepper, {
      frame: { mass: Float64Array.of(1), elements: [bar] },
      damping: { massFactor: 0, stiffnessFactor: (2 * 0.05) / omega, stiffness },
      ground: () => -1,
      load: 3,
      end: 0.45,
      steps: 300,
    });
    expectClose(sway - (1 / 144 + 2 / 36), -stepResponse(omega, expected, 0.45), 1e-4);
  });

  test('the energy error falls with the square of the step, and shows a loose equilibrium', () => {
    const run = { damping: dampings.modal, ground: (time) => Math.sin(5 * time), end: 4 };
    const [coarse, fine] = [200, 400].map((steps) => shaken(Stepper, { ...run, steps }).energyError);
    expectClose(coarse / fine, 4, 0.02);
    const heavily = { ...run, damping: { ...dampings.modal, ratio: 60 }, steps: 2000 };
    const [tight, loose] = [1e-6, 1e3].map(
      (tolerance) => shaken(Stepper, { ...heavily, tolerance }).energyError,
    );
    expect(loose).toBeGreaterThan(2 * tight);
  });

  test('a load beyond its strength finds no equilibrium', () => {
    const law = { law: 'kent-park', strength: 1, peakStrain: 0.002, residual: 0.2, residualStrain: 0.01 };
    const bar = truss({ node: foot }, { node: { ...top, x: 1, y: 0 } }, [{ law, area: 1 }]);
    const frame = { mass: Float64Array.of(1), elements: [bar] };
    const shaking = {
      frame,
      staticLoad: Float64Array.of(-1.1),
      damping: dampings.initial,
      tolerance: 1e-6,
      gauges: [],
    };
    expect(new Stepper(shaking).settle([0])).toBe(false);
  });
});

test('a step that fails is halved, a bounded number of times', () => {
  const taken = [];
  const upTo = (longest) => ({ momentum: [0], tryStep: (step) => step <= longest && taken.push(step) > 0 });
  expect(new ResponseHistory(upTo(0.3), () => [0]).advanceTo(1)).toBe(true);
  expect(taken).toEqual([0.25, 0.25, 0.25, 0.25]);
  expect(new ResponseHistory(upTo(0), () => [0]).advanceTo(1)).toBe(false);
});
