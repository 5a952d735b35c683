import { scaledMotion } from '@spandrel/motions';
import { analyse, expectClose } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { hasFiniteCurves, upToCollapse } from './randomDesigns';
import { randomPlan } from './randomPlans';

const waves = (slow, fast) =>
  Float64Array.from({ length: 150 }, (_, i) => 0.3 * Math.sin(i / slow) + 0.4 * Math.sin(i / fast));
const motion = { dt: 0.02, samples: waves(20, 3.1), y: waves(13, 2.3) };
const lowPlans = Array.from({ length: 70 }, (_, seed) => randomPlan(seed)).filter(
  ({ design }) => design.storeys <= 8,
);

test('random plans, shaken ever harder, end in collapse and never in a failure of the solver', () => {
  const runs = lowPlans.map((plan) => upToCollapse(plan, motion));
  expect(runs.length).toBeGreaterThan(10);
  expect(new Set(runs.map((outcomes) => outcomes.at(-1).status))).toEqual(new Set(['collapsed']));
  expect(runs.flat().every(hasFiniteCurves)).toBe(true);
});

test.each(['modal', 'initial-stiffness', 'tangent-stiffness'])(
  'with %s damping, the kernel gives the outputs of the plain solver on a core that yields',
  (dampingModel) => {
    const [kernel, plain] = ['kernel', 'plain'].map(
      (solver) =>
        analyse('nrha', lowPlans[0].design, {
          options: { dampingModel, solver },
          motion: scaledMotion(motion, 2),
        }).outputs,
    );
    expect(plain.wallTensionStrain).toBeGreaterThan(0.005);
    expect(plain.beamRotation).toBeGreaterThan(0.01);
    for (const label of [
      'roofDisplacementX',
      'roofDisplacementY',
      'roofTwist',
      'storeyDrift',
      'coreShear',
      'overturningMoment',
      'wallTensionStrain',
      'wallCompressionStrain',
      'wallShearStress',
      'beamRotation',
    ])
      expectClose(kernel[label], plain[label], 1e-3, { label });
  },
);
