import { analyse, expectClose } from '@spandrel/testing';
import { describe, expect, test } from 'vitest';
import { beamYieldRotation } from './beams';
import { continuum } from './continuum';

/** One of Harries's geometries. */
const core = {
  storeys: 12,
  storeyHeight: 3.6,
  floorMass: 10_000 / 9.80665,
  pier: { dimensions: 'outer', leg: 4, flange: 6, thickness: 0.45 },
  beam: { width: 0.4, depth: 0.7, span: 2 },
  fck: 30,
  fyk: 400,
  concrete: { modulus: 28_500 },
};
const withBeam = (beam) => ({ ...core, beam: { ...core.beam, ...beam } });
const outputsOf = (design, options = {}, spectrum = undefined) =>
  analyse('continuum', design, { options, spectrum }).outputs;

test('a bare preset gives every output and curve, at the drift limit', () => {
  const { status, reason, outputs, curves } = analyse('continuum', { preset: 'CW12-30' });
  expect([status, reason]).toEqual(['ok', expect.stringMatching(/floor by floor/)]);
  expect(Object.keys(outputs)).toEqual(continuum.outputs.map(({ name }) => name));
  expect(Object.keys(curves)).toEqual(continuum.curves.map(({ name }) => name));
  expectClose(outputs.elasticDrift, 0.02 / 6, 1e-12);
});

test("the piers' moments and the couple balance the load at every floor", () => {
  for (const design of [core, { preset: 'CW10-25' }]) {
    const [couple, bending] = analyse('continuum', design, { options: { load: { uniform: 10, top: 70 } } })
      .curves.elasticMoments;
    couple.y.forEach((z, i) => {
      const arm = couple.y.at(-1) - z;
      expectClose(couple.x[i] + bending.x[i], 5 * arm ** 2 + 70 * arm, 1e-12, { scale: couple.x[0] });
    });
  }
});

test("the coupling under combined loads is Hoenderkamp's weighted mean", () => {
  const H = 43.2;
  const loads = { triangular: [40, H ** 2 / 3], uniform: [25, H ** 2 / 2], top: [300, H] };
  const weighted = (design) => {
    const parts = Object.entries(loads).map(([shape, [size, lever]]) => [
      outputsOf(design, { load: { [shape]: size } }).elasticCoupling,
      size * lever,
    ]);
    return parts.reduce((sum, [doc, M]) => sum + doc * M, 0) / parts.reduce((sum, [, M]) => sum + M, 0);
  };
  const load = { triangular: 40, uniform: 25, top: 300 };
  expectClose(outputsOf(core, { load }).elasticCoupling, weighted(core), 1e-12);
  // Beside plain walls the bent's share of the moment differs a little from one shape to the next.
  const mixed = { ...core, plainWallInertia: 50 };
  expectClose(outputsOf(mixed, { load }).elasticCoupling, weighted(mixed), 0.002);
});

test('a bent listed under otherBents is one more of the same', () => {
  const options = { load: { triangular: 100 } };
  const listed = outputsOf({ ...core, otherBents: [{ count: 2 }] }, options);
  for (const [name, value] of Object.entries(outputsOf({ ...core, bents: 3 }, options)))
    expectClose(listed[name], value, 1e-9, { label: name });
});

describe('the seismic load', () => {
  const spectrum = { code: 'asce7', sds: 1, sd1: 0.5, tl: 6 };

  // Table 2 applies the importance factor of 1.25 twice.
  test.each([
    [6, 13_315],
    [9, 14_736],
    [12, 15_835],
    [18, 17_524],
    [24, 18_831],
  ])("of %d storeys is that of Harries's table 2", (storeys, shear) => {
    const options = { importance: 1.25 ** 2, driftLimit: 1 };
    expectClose(outputsOf({ ...core, storeys }, options, spectrum).baseShear, shear, 1e-3);
  });

  test('is at least 0.044 SDS W, unless drift limits it', () => {
    const tall = { ...core, storeys: 40 };
    expectClose(outputsOf(tall, { driftLimit: 1 }, spectrum).baseShear, 0.044 * 400_000, 1e-12);
    expectClose(outputsOf(tall, {}, spectrum).elasticDrift, 0.02 / 6, 1e-12);
  });

  test('takes any shape, and turns the beams 4.5 times as far as the same load given', () => {
    const seismic = outputsOf(core, { shape: 'top', baseShearLimit: 500 });
    const given = outputsOf(core, { load: { top: 500 } });
    expect([seismic.peakBeamShear, seismic.peakBeamLevel]).toEqual([given.peakBeamShear, 0]);
    expectClose(seismic.chordRotation, 4.5 * given.chordRotation, 1e-12);
  });
});

test("yield rotations are within 4 % of Harries's table 3", () => {
  const table = { 0.7: [3, 4.4, 7, 10.2, 14, 18.2], 1: [2.4, 3.4, 5.4, 7.8, 10.4, 13.6] };
  for (const [depth, displacements] of Object.entries(table))
    [1.2, 1.5, 2, 2.5, 3, 3.5].forEach((span, i) =>
      expectClose(
        1000 * span * beamYieldRotation({ span, depth: Number(depth) }, 0.002),
        displacements[i],
        0.04,
      ),
    );
});

test.each([
  // The code; the piers' I over that of one, and their two A; a conventional and a diagonal beam's I, for d/L = 0.35.
  ['aci318', 1.05, [0.35, 1], 0.35, 0.35],
  ['csa-a23.3', 1.3, [0.5, 1], 0.2 / 1.3675, 0.4 / 1.3675],
  ['nzs3101-1.25', 2, [1, 1], 1 / 1.6125, 1 / 1.85925],
  ['nzs3101-3', 1.2, [0.75, 0.9], 0.7 / 1.98, 0.7 / 2.03075],
  ['nzs3101-6', 0.7, [0.5, 0.8], 0.4 / 1.98, 0.4 / 2.03075],
])("%s has the stiffnesses of Harries's table 4", (stiffness, I, [A1, A2], conventional, diagonal) => {
  const gross = outputsOf(core, { beamStiffness: 1 });
  for (const [kind, Ib] of Object.entries({ conventional, diagonal })) {
    const { k, alpha } = outputsOf(withBeam({ kind }), { stiffness });
    expectClose((alpha / gross.alpha) ** 2, Ib / (I / 2), 1e-12);
    expectClose((k ** 2 - 1) / (gross.k ** 2 - 1), ((I / 2) * (1 / A1 + 1 / A2)) / 2, 1e-12);
  }
});

test('each kind of beam meets its own limits', () => {
  const [diagonal, conventional, steel] = [
    {},
    { kind: 'conventional' },
    { kind: 'steel', strength: 900 },
  ].map((beam) => outputsOf({ ...withBeam(beam), n0: 0.1, rhoM: 0.05 }));
  const stress = diagonal.peakBeamShear / (0.28 * 1000 * Math.sqrt(30));
  expectClose(diagonal.peakBeamShearStress, stress, 1e-12);
  expectClose(diagonal.shearLimitRatio, stress / 0.83, 1e-12);
  expectClose(diagonal.buildableLimitRatio, stress / 0.5, 1e-12);
  expectClose(diagonal.beamDuctility, diagonal.chordRotation / 0.0035, 0.04);
  expectClose(conventional.shearLimitRatio, stress / 0.67, 1e-12);
  expectClose(steel.shearLimitRatio, steel.peakBeamShear / 900, 1e-12);
  expectClose(steel.beamDuctility, 4.5 * steel.shearLimitRatio, 1e-12);
  [
    [diagonal, 7],
    [conventional, 5],
    [steel, 12],
  ].forEach(([outputs, limit]) =>
    expectClose(outputs.ductilityLimitRatio, outputs.beamDuctility / limit, 1e-12),
  );
  expect([conventional.buildableLimitRatio, steel.peakBeamShearStress]).toEqual([undefined, undefined]);
});

test.each([
  [{ piers: 1 }, /joins two piers, and this wall has 1/],
  [{ piers: 3 }, /this wall has 3/],
  [{ storeys: 5 }, /fewer than 6 storeys/],
])('%o is inadmissible', (change, reason) => {
  expect(analyse('continuum', { ...core, ...change })).toMatchObject({
    status: 'inadmissible',
    reason: expect.stringMatching(reason),
  });
});

test.each([
  [{ otherBents: [{ beam: { depth: 4 } }] }, {}, ['otherBents', 0, 'beam', 'depth']],
  [{}, { load: { top: 1 }, baseShearLimit: 10 }, ['continuum', 'baseShearLimit']],
])('%o with %o is bad input', (change, options, path) => {
  expect(() => outputsOf({ ...core, ...change }, options)).toThrow(
    expect.objectContaining({ code: 'bad-input', path }),
  );
});
