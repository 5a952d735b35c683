import { analyse, expectClose, studyFrom } from '@spandrel/testing';
import { designSchema, parseBuilding } from '@spandrel/walls';
import { expect, test } from 'vitest';
import { compressionDepth, compressionSlenderness, driftCapacity, shearStrength } from './wallCapacity';

const design = {
  storeys: 8,
  storeyHeight: 3.2,
  floorMass: 300,
  fck: 35,
  pier: { shape: 'rectangular', length: 4, thickness: 0.3 },
  beam: { depth: 0.8, span: 2 },
  n0: 0.06,
  rhoM: 0.09,
};
const build = (changes) => parseBuilding(designSchema.parse({ ...design, ...changes }));

function shaken(peak, failure) {
  const samples = Float64Array.from({ length: 400 }, (_, i) => (i < 300 ? peak * Math.sin(i / 24) : 0));
  return analyse('nrha', design, { motion: { dt: 0.01, samples }, options: { failure } });
}

test.each([
  ['beamRotation', /^the beam rotation of storey \d passed [\d.]+ at [\d.]+ s$/],
  ['diagonalTensionStrain', /diagonal tension strain of storey/],
  ['wallTensionStrain', /wall tension strain of storey 1/],
  ['wallCompressionStrain', /wall compression strain of storey 1/],
])('a limit on %s just under its peak is a collapse, and just over it changes nothing', (name, cause) => {
  const free = shaken(0.25);
  expect(shaken(0.25, { [name]: 1.001 * free.outputs[name] })).toEqual(free);
  expect(shaken(0.25, { [name]: 0.999 * free.outputs[name] })).toMatchObject({
    status: 'collapsed',
    reason: expect.stringMatching(cause),
    outputs: {},
  });
});

test('a limit on the shear stress is one on the shear over Acv √fce', () => {
  const peak = Math.max(...shaken(0.25).curves.pierShearEnvelope[0].x);
  const stress = peak / (1000 * 4 * 0.3 * Math.sqrt(1.3 * 35));
  expect(shaken(0.25, { shearStress: 1.001 * stress }).status).toBe('ok');
  expect(shaken(0.25, { shearStress: 0.999 * stress }).reason).toMatch(/the shear of pier \d in storey/);
});

test('the shear strength is that of a hand calculation', () => {
  // 1.2 m² × (0.17 × 6.745 + 0.0025 × 491.4) MPa; the cap of 0.83 × 6.745; and αc = 0.25 for one storey.
  expectClose(shearStrength(build(), 0, 0, 0.0025), 2850.3, 1e-4);
  expectClose(shearStrength(build(), 0, 0, 0.02), 6718.4, 1e-4);
  expectClose(shearStrength(build({ storeys: 1 }), 0, 0, 0), 2023.6, 1e-4);
  expect(shaken(0.25, { horizontalRatio: 0 }).reason).toMatch(/passed 1376 kN/);
});

test("with uniform steel, the depth in compression is the closed form's", () => {
  const pier = { ...design.pier, webRatio: (0.03 * 45.5) / 491.4 };
  const building = build({ pier, rhoM: 0.03 });
  // c / lw = (ω + n) / (2 ω + 0.85 β1 (1 − ρ)), with β1 = 0.725 at 45.5 MPa.
  const depth = (n) => (4 * (0.03 + n)) / (0.06 + 0.85 * 0.725 * (1 - pier.webRatio));
  expectClose(compressionDepth(building, 0, 0.1 * 1.2 * 45_500, 1), depth(0.1), 0.002);
  // At β = 0 the beams double the load on the leading pier, and take it all off the other.
  expectClose(compressionSlenderness(building, 1, 1), (4 * depth(0.12)) / 0.09, 0.002);
  expectClose(compressionSlenderness(building, 1, -1), (4 * depth(0)) / 0.09, 0.002);
});

test('a flange makes the compressed zone shallow on its own side', () => {
  const building = build({
    pier: { shape: 'T', dimensions: 'centre-line', length: 4, flange: 3, thickness: 0.3 },
  });
  expect(compressionDepth(building, 0, 5000, -1)).toBeLessThan(0.3);
  expect(compressionDepth(building, 0, 5000, 1)).toBeGreaterThan(1);
});

test('the drift capacity is that of a worked example, in inches and kips', () => {
  const stress = (0.66 / 8) * (1_107_000 / (4032 * Math.sqrt(5000)));
  expectClose(driftCapacity((336 * 67.9) / 16 ** 2, stress), 0.0173, 0.003);
  expect(driftCapacity((336 * 67.9) / 12 ** 2, stress)).toBe(0.015);
});

test('a roof drift past the capacity is a collapse', () => {
  const failure = { driftCapacity: 'aci318-19' };
  expect(shaken(0.1, failure).status).toBe('ok');
  const { reason } = shaken(0.5, failure);
  const capacity = Number(/drift capacity of pier \d, ([\d.]+), at/.exec(reason)[1]);
  expect(capacity).toBeLessThan(shaken(0.5).outputs.roofDisplacement / 25.6);
  expect(capacity).toBeGreaterThan(0.015);
});

test('a run past what the laws represent says so, and one within them does not', () => {
  const { status, reason, outputs } = shaken(0.5);
  expect(status).toBe('ok');
  expect(reason).toContain(`beam rotation ${outputs.beamRotation.toPrecision(3)}, above 0.08`);
  expect(shaken(0.1).reason).toBe('');
});

test('a percentage without its sign is refused', async () => {
  const study = (beamRotation) =>
    studyFrom({
      design,
      hazard: { spectrum: { code: 'asce7', sds: 1, sd1: 0.6 } },
      analyses: { nrha: { failure: { beamRotation } } },
    });
  await expect(study(6)).rejects.toThrow(/failure.beamRotation.*at most 0.5/);
});
