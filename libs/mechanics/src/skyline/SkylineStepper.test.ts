import { seededRandom } from '@spandrel/base';
import { expectClose, referenceTable } from '@spandrel/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createStepper, naturalModes, PlainStepper, ResponseHistory, SkylineStepper, Structure } from '..';

const hinge = (strength, reach) => ({
  law: 'hysteretic',
  points: [
    [reach, strength],
    [16 * reach, 1.15 * strength],
    [24 * reach, 0.3 * strength],
  ],
});

/** Members over any few freedoms, some of them fixed, with a law of its own for every fibre and hinge. */
function randomShaking(seed) {
  const random = seededRandom(seed);
  const between = (low, high) => low + (high - low) * random();
  const upTo = (most) => Array.from({ length: 1 + Math.floor(most * random()) }, (_, i) => i);
  const steel = () => ({
    law: 'menegotto-pinto',
    strength: between(3e5, 5e5),
    modulus: 2e8,
    hardening: between(0.02, 0.1),
    r0: between(10, 25),
    c1: 0.9,
    c2: 0.15,
  });
  const concrete = () => ({
    law: 'kent-park',
    strength: between(3e4, 5e4),
    peakStrain: between(0.001, 0.002),
    residual: 2.5e4,
    residualStrain: 0.02,
  });
  const mass = Float64Array.from(upTo(40), (i) => (i === 0 || random() < 0.6 ? between(20, 60) : 0));
  const near = (freedom) => {
    const other = freedom + Math.round(between(-7, 7));
    return other < mass.length ? Math.max(-1, other) : -1;
  };
  const elements = [...mass.keys()].flatMap((freedom) => {
    const freedoms = [...new Set([freedom, ...upTo(9).map(() => near(freedom))])];
    const shape = (size) => ({
      freedoms,
      weights: freedoms.map(() => (random() < 0.3 ? 0 : between(-size, size))),
    });
    const fibres = upTo(5).flatMap(() => {
      const offset = between(-1, 1);
      return [
        ...(random() < 0.8 ? [{ law: concrete(), offset, volume: 0.02 }] : []),
        { law: steel(), offset, volume: 1e-3 },
      ];
    });
    const springs = [
      { deformation: shape(1), stiffness: between(-20, 3000) },
      { deformation: shape(1), law: hinge(between(20, 60), between(0.004, 0.01)) },
      { deformation: shape(1), law: { ...steel(), strength: 50, modulus: 1e4 } },
    ].filter(() => random() < 0.6);
    const section = random() < 0.7 ? { strain: shape(0.3), curvature: shape(0.3), fibres } : undefined;
    const support = { deformation: { freedoms: [freedom], weights: [1] }, stiffness: 8000 };
    return [{ springs, section }, { springs: [support] }];
  });
  const frame = { mass, elements };
  const damping = [
    { modes: naturalModes(new Structure(frame), upTo(7).length), ratio: 0.05 },
    { massFactor: 0.3, stiffnessFactor: 0.003, stiffness: 'initial' },
    { massFactor: 0.3, stiffnessFactor: 0.003, stiffness: 'tangent' },
  ][seed % 3];
  const displacements = [...mass.keys()].map((i) => ({ deformation: { freedoms: [i], weights: [1] } }));
  const forces = elements.flatMap((element) =>
    ((element.section?.strain ?? element.springs[0]?.deformation)?.freedoms ?? []).map((_, freedom) => ({
      endForces: [{ element, freedom, weight: 1 }],
    })),
  );
  return {
    frame,
    influence: random() < 0.2 ? undefined : upTo(3).map(() => mass.map(() => between(-1, 1))),
    staticLoad: mass.map(() => between(-50, 50)),
    damping,
    tolerance: 1e-4,
    gauges: [...displacements, ...forces],
  };
}

function respond(Stepper, shaking) {
  const ground = (time) => (shaking.influence ?? [0]).map((_, i) => 20 * Math.cos((11 + 5 * i) * time));
  const stepper = new Stepper(shaking);
  expect(stepper.settle(ground(0))).toBe(true);
  const history = new ResponseHistory(stepper, ground);
  for (let step = 1; step <= 60; step++) {
    expect(history.advanceTo(step / 100)).toBe(true);
    stepper.readGauges();
  }
  const { now, highest, lowest } = stepper.gauges;
  return {
    values: [now.slice(), highest.slice(), lowest.slice()],
    work: stepper.absorbedWork,
    energyError: history.energyError,
  };
}

test('on any frame, the kernel gives the displacements, end forces and energy of the plain solver', () => {
  fc.assert(
    fc.property(fc.noShrink(fc.nat()), (seed) => {
      const shaking = randomShaking(seed);
      const [kernel, plain] = [SkylineStepper, PlainStepper].map((Stepper) => respond(Stepper, shaking));
      expectClose(kernel.work, plain.work, 1e-4);
      expectClose(kernel.energyError, plain.energyError, 1e-4, { scale: 1 });
      const size = shaking.frame.mass.length;
      for (const part of [[0, size], [size]]) {
        const [actual, expected] = [kernel, plain].map(({ values }) =>
          values.flatMap((list) => [...list.slice(...part)]),
        );
        const scale = Math.max(...expected.map(Math.abs));
        const worst = Math.max(...actual.map((value, i) => Math.abs(value - expected[i])));
        expectClose(worst, 0, 1e-4, { scale });
      }
    }),
    { numRuns: 40, seed: 1 },
  );
});

test('its hinge follows OpenSees within 0.01 percent of its strength', () => {
  // The ground throws a heavy mass to each rotation in turn, by the formulas of the method for a step of 2.
  const deformation = { freedoms: [0], weights: [1] };
  const element = { springs: [{ deformation, law: hinge(1, 0.005) }] };
  const stepper = new SkylineStepper({
    frame: { mass: Float64Array.of(1e10), elements: [element] },
    staticLoad: Float64Array.of(0),
    damping: { modes: [], ratio: 0 },
    tolerance: 1e-6,
    gauges: [{ deformation }, { endForces: [{ element, freedom: 0, weight: 1 }] }],
  });
  expect(stepper.settle([0])).toBe(true);
  let [position, velocity, acceleration] = [0, 0, 0];
  for (const { rotation, shear } of referenceTable('material-hinge.csv')) {
    const next = rotation - position - velocity;
    [position, velocity, acceleration] = [rotation, next, next - velocity - acceleration];
    expect(stepper.tryStep(2, [-acceleration - shear / 1e10])).toBe(true);
    stepper.readGauges();
    expectClose(stepper.gauges.now[0], rotation, 1e-7, { scale: 1 });
    expectClose(stepper.gauges.now[1], shear, 1e-4, { scale: 1 });
  }
});

test('a run gives the same bits whatever ran before it, and takes no more memory the second time', () => {
  const run = (seed) => respond(SkylineStepper, randomShaking(seed));
  const memory = () => new SkylineStepper(randomShaking(1)).gauges.now.buffer.byteLength;
  const seeds = [1, 2, 3, 4, 5, 6];
  const first = seeds.map(run);
  const bytes = memory();
  expect(seeds.toReversed().map(run).reverse()).toEqual(first);
  expect(memory()).toBe(bytes);
});

test('a stepper that has lost the kernel to a later one says so', () => {
  const [earlier] = [1, 2].map((seed) => new SkylineStepper(randomShaking(seed)));
  expect(() => earlier.settle([0, 0, 0])).toThrow(/later run/);
});

test('it is chosen for a frame that is not planar, unless that has a law which it lacks', () => {
  const shaking = randomShaking(1);
  expect(createStepper(shaking, 'kernel')).toBeInstanceOf(SkylineStepper);
  expect(createStepper(shaking, 'plain')).toBeInstanceOf(PlainStepper);
  const shape = { freedoms: [0], weights: [1] };
  const fibres = [-1, 1].map((offset) => ({ law: hinge(1, 1), offset, volume: 1 }));
  shaking.frame.elements.push({ springs: [], section: { strain: shape, curvature: shape, fibres } });
  expect(createStepper(shaking, 'kernel')).toBeInstanceOf(PlainStepper);
});
