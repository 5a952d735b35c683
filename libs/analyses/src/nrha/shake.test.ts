import { analyse, expectClose } from '@spandrel/testing';
import { designSchema, parseBuilding } from '@spandrel/walls';
import { expect, test } from 'vitest';
import { buildDamping, dampingOptions } from './damping';
import { nrha } from './nrha';

const pier = { shape: 'rectangular', length: 4, thickness: 0.3 };
const low = {
  storeys: 8,
  storeyHeight: 3,
  floorMass: 300,
  pier,
  beam: { depth: 0.6, span: 2 },
  n0: 0.03,
  rhoM: 0.06,
};
const designs = {
  'two piers': low,
  'a cantilever': { ...low, piers: 1, floorMass: 150 },
  'three piers with steel beams': { ...low, piers: 3, beam: { ...low.beam, kind: 'steel' } },
  'unequal piers with conventional beams': {
    ...low,
    piers: [{ shape: 'T', dimensions: 'outer', flange: 3 }, { length: 2.5 }],
    beam: { ...low.beam, kind: 'conventional' },
  },
};

function pulse(peak, dt = 0.005) {
  const at = (time) => peak * Math.sin(7 * time) * Math.sin((Math.PI * time) / 3) ** 2;
  return { dt, samples: Float64Array.from({ length: 3 / dt + 1 }, (_, i) => at(i * dt)) };
}

test.each([
  ['two piers', {}],
  ['two piers', { dampingModel: 'tangent-stiffness', hingeLength: 1 }],
  ['a cantilever', { storeyElements: 2, elasticAboveHinge: true }],
  ['three piers with steel beams', { dampingModel: 'initial-stiffness' }],
  ['unequal piers with conventional beams', {}],
])('the kernel and the plain solver agree on %s that yield, with %o', (name, options) => {
  const [kernel, plain] = ['kernel', 'plain'].map((solver) =>
    analyse('nrha', designs[name], { motion: pulse(0.7), options: { ...options, solver } }),
  );
  expect(plain.outputs.wallTensionStrain).toBeGreaterThan(0.003);
  for (const [label, value] of Object.entries(plain.outputs))
    expectClose(kernel.outputs[label], value, label === 'energyError' ? 0.05 : 1e-3, { label });
});

test('a motion whose forces are below the tolerance is still followed closely', () => {
  const [kernel, plain] = [{}, { solver: 'plain', tolerance: 1e-11 }].map((options) =>
    analyse('nrha', low, { motion: pulse(1e-4), options: { ...options, damping: 0.2 } }),
  );
  for (const label of ['overturningMoment', 'coreShear', 'roofDisplacement'])
    expectClose(kernel.outputs[label], plain.outputs[label], 3e-4, { label });
});

test.each(Object.keys(designs))(
  'for %s, it leaves out just the outputs that it says it withholds',
  (name) => {
    const { outputs } = analyse('nrha', designs[name], { motion: pulse(0.1) });
    const building = parseBuilding(designSchema.parse(designs[name]));
    const given = nrha.outputs
      .map((output) => output.name)
      .filter((output) => !nrha.withholds({ building, options: {} }, output));
    const ofWhole = Object.keys(outputs).filter((output) => !/\.|[rR]epairCost/.test(output));
    expect(ofWhole.sort()).toEqual(given.sort());
  },
);

test('a slow push gives the statics of the whole building, whatever its piers', () => {
  const samples = Float64Array.from({ length: 801 }, (_, i) => 0.05 * Math.sin((Math.PI * i) / 1600) ** 2);
  for (const design of Object.values(designs)) {
    const options = { pDelta: 0, timeStep: 0.05, damping: 0.3 };
    const { outputs } = analyse('nrha', design, { motion: { dt: 0.1, samples }, options });
    const force = 0.05 * 9.80665 * design.floorMass;
    expectClose(outputs.coreShear, 8 * force, 2e-3);
    expectClose(outputs.overturningMoment, 3 * 36 * force, 2e-3);
  }
});

test('a wall that cracks and yields converges at second order in the time step', () => {
  const roofAt = (timeStep) => {
    // Modal damping leaves the highest modes ringing, and no step here would resolve them.
    const options = { timeStep, dampingModel: 'initial-stiffness' };
    return analyse('nrha', low, { motion: pulse(0.5, 0.000625), options }).curves.roofHistory[0].y;
  };
  const exact = roofAt(0.000625);
  const [coarse, fine] = [0.025, 0.00625].map((step) =>
    Math.hypot(...roofAt(step).map((sway, i) => sway - exact[i])),
  );
  expectClose(Math.log(coarse / fine) / Math.log(4), 2, 0.1);
});

test('a coarse time step shows in the energy error, and is remarked on', () => {
  const [fine, coarse] = [0.01, 0.1].map((timeStep) =>
    analyse('nrha', low, { motion: pulse(0.5), options: { timeStep } }),
  );
  expect(fine.outputs.energyError).toBeLessThan(1e-3);
  expect(fine.reason).toBe('');
  expect(coarse).toMatchObject({ status: 'ok', reason: expect.stringMatching(/energy.*timeStep/) });
});

test('Rayleigh damping has its ratio at both periods', () => {
  const options = dampingOptions.parse({ dampingModel: 'tangent-stiffness', rayleighPeriods: { long: 1.5 } });
  const { massFactor, stiffnessFactor } = buildDamping([{ frequency: 3 }], options);
  for (const omega of [2, 15])
    expectClose(massFactor / (2 * omega) + (stiffnessFactor * omega) / 2, 0.025, 1e-12);
});

test('a wall that sways over, or is crushed, has collapsed', () => {
  expect(analyse('nrha', low, { motion: pulse(10) })).toMatchObject({
    status: 'collapsed',
    reason: expect.stringMatching(/drift of storey \d passed 0.1 /),
  });
  const loaded = { ...designs['a cantilever'], floorMass: 700, n0: 0.6 };
  expect(analyse('nrha', loaded, { motion: pulse(1.5), options: { pDelta: 0 } })).toMatchObject({
    status: 'collapsed',
    reason: expect.stringMatching(/shortening of storey \d passed 0.03 /),
  });
});

test('a still ground gives no NaN', () => {
  for (const design of Object.values(designs)) {
    const { status, outputs } = analyse('nrha', design, { motion: pulse(0) });
    expect(status).toBe('ok');
    expect(outputs.energyError).toBe(0);
  }
});

test('a base shear that alternates from step to step is remarked on', () => {
  const samples = Float64Array.from({ length: 101 }, (_, i) => (i > 20 ? 0.3 * (-1) ** i : 0));
  const stiff = { ...low, storeys: 1, floorMass: 1, n0: 0 };
  const { reason } = analyse('nrha', stiff, { motion: { dt: 0.01, samples } });
  expect(reason).toMatch(/\d+ % of the base shear alternates from step to step.*shorter timeStep/);
  for (const peak of [0, 0.5]) expect(analyse('nrha', low, { motion: pulse(peak) }).reason).toBe('');
});

test.each([low, { preset: 'one-cell', storeys: 4, n0: 0.02 }])(
  'endWhenQuiet leaves out a quiet tail and keeps the peaks, but waits for a late shock',
  (design) => {
    const { dt, samples: shock } = pulse(0.4);
    const shaken = (late, endWhenQuiet) => {
      const samples = new Float64Array(25 / dt + 1);
      samples.set(shock);
      if (late) samples.set(pulse(0.6).samples, 20 / dt);
      const { outputs, curves } = analyse('nrha', design, {
        motion: { dt, samples },
        options: { endWhenQuiet },
      });
      return { outputs, seconds: curves.roofHistory[0].x.at(-1) };
    };
    const [whole, short] = [shaken(false, false), shaken(false, true)];
    expect(whole.seconds).toBeCloseTo(25, 0);
    expect(short.seconds).toBeLessThan(15);
    for (const name of ['overturningMoment', 'coreShear', 'storeyDrift', 'wallTensionStrain'])
      expect(short.outputs[name]).toBe(whole.outputs[name]);
    expect(shaken(true, true).seconds).toBeGreaterThan(23);
  },
);
