import { seededRandom } from '@spandrel/base';
import { expectClose } from '@spandrel/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  createStepper,
  elasticBeam,
  KernelStepper,
  multipleVerticalLine,
  naturalModes,
  PlainStepper,
  ResponseHistory,
  Structure,
  swaySpring,
  truss,
} from '..';

/** A grid of any size, with stray supports, members that point either way, and a law of its own for every fibre. */
function randomShaking(seed) {
  const random = seededRandom(seed);
  const between = (low, high) => low + (high - low) * random();
  const upTo = (most) => Array.from({ length: 1 + Math.floor(most * random()) }, (_, i) => i);
  // In half the frames, all steel is sharp enough to sleep.
  const sharpness = seed % 2 ? 10 : 20;
  const steel = () => ({
    law: 'menegotto-pinto',
    strength: between(3e5, 5e5),
    modulus: 2e8,
    hardening: between(0.02, 0.1),
    r0: between(sharpness, 25),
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
  const mass = [];
  const freedom = (value, held = false) => (held ? -1 : mass.push(value) - 1);
  const columns = upTo(4);
  const nodes = [0, ...upTo(10).map((i) => i + 1)].map((level) =>
    columns.map((column) => ({
      x: 4 * column,
      y: 3 * level,
      freedoms: level
        ? [freedom(between(20, 60)), freedom(0, random() < 0.1), freedom(0, random() < 0.1)]
        : [-1, -1, -1],
    })),
  );
  const elements = [];
  const eitherWay = (...ends) => (random() < 0.5 ? ends : ends.reverse());
  const bar = (a, b) =>
    truss(...eitherWay({ node: a, dy: between(-0.4, 0.4) }, { node: b, dx: -0.5 }), [
      { law: steel(), area: 5e-4 },
      ...(random() < 0.5 ? [{ law: concrete(), area: 0.01 }] : []),
    ]);
  nodes.slice(1).forEach((floor, below) =>
    floor.forEach((node, column) => {
      const strips = [-1, 1, ...upTo(4).map(() => between(-1, 1))].flatMap((offset) => [
        { law: steel(), offset, area: 1e-3 },
        ...(random() < 0.8 ? [{ law: concrete(), offset, area: 0.05 }] : []),
      ]);
      const ends = eitherWay(nodes[below][column], node);
      elements.push(multipleVerticalLine(...ends, { strips, shearRigidity: 1e6 }));
      if (random() < 0.5) elements.push(swaySpring(...ends, 100));
      if (column === 0) return;
      elements.push(...upTo(3).map(() => bar(floor[column - 1], node)));
      if (random() < 0.3)
        elements.push(elasticBeam({ node: floor[column - 1] }, { node }, { axial: 1e5, bending: 1e3 }));
    }),
  );
  const frame = { mass: Float64Array.from(mass), elements };
  const damping = [
    { modes: naturalModes(new Structure(frame), upTo(7).length), ratio: 0.05 },
    { massFactor: 0.3, stiffnessFactor: 0.003, stiffness: 'initial' },
    { massFactor: 0.3, stiffnessFactor: 0.003, stiffness: 'tangent' },
  ][seed % 3];
  const staticLoad = new Float64Array(mass.length);
  for (const { freedoms } of nodes.flat()) if (freedoms[1] >= 0) staticLoad[freedoms[1]] = -200;
  const displacements = mass.map((_, i) => ({ deformation: { freedoms: [i], weights: [1] } }));
  const forces = elements.flatMap((element) =>
    [0, 1, 2, 3, 4, 5].map((freedom) => ({ endForces: [{ element, freedom, weight: 1 }] })),
  );
  return { frame, staticLoad, damping, tolerance: 1e-4, gauges: [...displacements, ...forces] };
}

function responseOf(Stepper, shaking) {
  const ground = (time) => 12 * Math.cos(11 * time);
  const stepper = new Stepper(shaking);
  expect(stepper.settle([ground(0)])).toBe(true);
  const history = new ResponseHistory(stepper, (time) => [ground(time)]);
  for (let step = 1; step <= 80; step++) {
    expect(history.advanceTo(step / 100)).toBe(true);
    stepper.readGauges();
  }
  const { now, highest, lowest } = stepper.gauges;
  return { values: [now.slice(), highest.slice(), lowest.slice()], work: stepper.absorbedWork };
}

test('on any grid, the kernel gives the displacements, end forces and work of the plain solver', () => {
  fc.assert(
    fc.property(fc.noShrink(fc.nat()), (seed) => {
      const shaking = randomShaking(seed);
      const [kernel, plain] = [KernelStepper, PlainStepper].map((Stepper) => responseOf(Stepper, shaking));
      expectClose(kernel.work, plain.work, 1e-4);
      const size = shaking.frame.mass.length;
      for (const part of [[0, size], [size]]) {
        const [actual, expected] = [kernel, plain].map(({ values }) =>
          values.flatMap((list) => [...list.slice(...part)]),
        );
        const scale = Math.max(...expected.map(Math.abs));
        actual.forEach((value, i) => expectClose(value, expected[i], 1e-4, { scale }));
      }
    }),
    { numRuns: 40 },
  );
});

test('a run gives the same bits whatever ran before it, and takes no more memory the second time', () => {
  const run = (seed) => responseOf(KernelStepper, randomShaking(seed));
  const memory = () => new KernelStepper(randomShaking(1)).gauges.now.buffer.byteLength;
  const seeds = [1, 2, 3, 4, 5, 6];
  const first = seeds.map(run);
  const bytes = memory();
  expect(seeds.toReversed().map(run).reverse()).toEqual(first);
  expect(memory()).toBe(bytes);
});

test('a stepper that has lost the kernel to a later one says so', () => {
  const [earlier] = [1, 2].map((seed) => new KernelStepper(randomShaking(seed)));
  expect(() => earlier.settle([0])).toThrow(/later run/);
});

test('it refuses nodes that share a freedom', () => {
  const [foot, left, right] = [
    [-1, -1, -1],
    [0, 1, 2],
    [0, 3, 4],
  ].map((freedoms, y) => ({ x: 0, y, freedoms }));
  const frame = {
    mass: new Float64Array(5),
    elements: [swaySpring(foot, left, -1), swaySpring(foot, right, -1)],
  };
  expect(() => new KernelStepper({ ...randomShaking(1), frame })).toThrow(/share no freedom/);
});

test('a member that skips a level sends the frame to the other kernel, which gives the same answer', () => {
  const nodes = [0, 1, 2, 3].map((y) => ({ x: 0, y, freedoms: [y - 1, -1, -1] }));
  const springs = (...pairs) => pairs.map(([a, b]) => swaySpring(nodes[a], nodes[b], -100 * (b - a)));
  const roof = { deformation: { freedoms: [2], weights: [1] } };
  const swayOf = (elements) => {
    const frame = { mass: new Float64Array(3), elements };
    const shaking = { frame, staticLoad: Float64Array.of(0, 0, 30), tolerance: 1e-4, gauges: [roof] };
    const stepper = createStepper({ ...shaking, damping: { modes: [], ratio: 0 } }, 'kernel');
    expect(stepper.settle([0])).toBe(true);
    stepper.readGauges();
    return [stepper.constructor.name, stepper.gauges.now[0]];
  };
  expect(swayOf(springs([0, 1], [1, 2], [2, 3]))).toEqual(['KernelStepper', expect.closeTo(0.9, 6)]);
  expect(swayOf(springs([0, 1], [1, 2], [2, 3], [1, 3]))).toEqual(['SkylineStepper', expect.closeTo(0.5, 6)]);
});

test('a step that overflows fails, and leaves the run as it was', () => {
  const swayAfter = (overflow) => {
    const stepper = new KernelStepper(randomShaking(6));
    expect(stepper.settle([0])).toBe(true);
    for (let step = 1; step <= 40; step++) {
      if (step === 30 && overflow) expect(stepper.tryStep(0.01, [overflow])).toBe(false);
      expect(stepper.tryStep(0.01, [12])).toBe(true);
    }
    stepper.readGauges();
    return stepper.gauges.now[0];
  };
  for (const overflow of [1e30, 1e36, NaN]) expectClose(swayAfter(overflow), swayAfter(0), 1e-5);
});
