import { Space } from '@spandrel/learning';
import { builtIns } from '@spandrel/analyses';
import { loadStudy, uploadedFiles } from '@spandrel/study';
import { analyse, expectClose, studyFrom } from '@spandrel/testing';
import { designSchema, parseBuilding, pierSection, solveCoupling } from '@spandrel/walls';
import { mean, standardDeviation } from 'simple-statistics';
import { describe, expect, test } from 'vitest';
import { sobolIndices } from '../../libs/learning/src/sensitivity/sobolIndices';
import { doubtsOfScatter } from '../../libs/study/src/variants/scatterDoubts';

const design = {
  storeys: 8,
  storeyHeight: 3.2,
  floorMass: 300,
  fck: 35,
  concrete: { modulus: 31_700 },
  pier: { shape: 'rectangular', length: 4, thickness: 0.3 },
  beam: { depth: 0.8, span: 2 },
  n0: 0.06,
  rhoM: 0.09,
};
const lognormal = { distribution: 'lognormal', median: 45, dispersion: 0.15 };
const load = (vary, sampling = 'grid') => studyFrom({ design, vary, sampling, analyses: ['capacity'] });
const sample = async (variation, sampling) =>
  [...(await load({ fck: variation }, sampling)).variants].map(({ fck }) => fck);

describe('distributions', () => {
  test("a grid takes the quantiles of the normal table, in the field's unit", async () => {
    const normal = await sample({ distribution: 'normal', mean: '0.04 GPa', cov: '10 %', points: 5 });
    [-1.281552, -0.524401, 0, 0.524401, 1.281552].forEach((z, i) => expectClose(normal[i], 40 + 4 * z, 1e-6));
    expectClose((await sample({ ...lognormal, points: 20 })).at(-1), 45 * Math.exp(0.15 * 1.959964), 1e-6);
    expect(await sample({ distribution: 'uniform', from: 30, to: 50, points: 2 })).toEqual([35, 45]);
  });

  test.each(['sobol', 'lhs', 'random'])('%s gives the moments of each distribution', async (method) => {
    const count = 512;
    const halfNormal = { distribution: 'normal', mean: 30, deviation: 5, from: 30 };
    for (const [variation, change, centre, deviation] of [
      [lognormal, Math.log, Math.log(45), 0.15],
      [halfNormal, Number, 30 + 5 * Math.sqrt(2 / Math.PI), 5 * Math.sqrt(1 - 2 / Math.PI)],
      [{ distribution: 'uniform', from: 30, to: 50 }, Number, 40, 20 / Math.sqrt(12)],
    ]) {
      const values = (await sample(variation, { method, count })).map(change);
      // Three standard errors of a random sample; the others are stratified.
      const within = method === 'random' ? 3 / Math.sqrt(count) : 0.02;
      expectClose(mean(values), centre, within, { scale: deviation });
      expectClose(standardDeviation(values), deviation, within);
    }
  });

  test("Sobol indices of a product of lognormals are the closed form's", async () => {
    const vary = { fck: lognormal, fyk: { distribution: 'lognormal', median: 420, dispersion: 0.3 } };
    const space = new Space((await load(vary, { method: 'sobol', count: 1 })).definition);
    const product = (point) => [space.at(point).fck * space.at(point).fyk];
    const [indices] = sobolIndices(product, { dimensions: 2, samples: 2048, seed: 1 });
    const [a, b] = [0.15, 0.3].map((dispersion) => Math.expm1(dispersion ** 2));
    [a, b].forEach((own, i) =>
      expectClose(indices[i].first.value, own / (a + b + a * b), 0.02, { scale: 1 }),
    );
    expect(space.pointOf(space.at([0.2, 0.9]))).toEqual([expect.closeTo(0.2, 5), expect.closeTo(0.9, 5)]);
  });

  test.each([
    [{ fck: lognormal }, /vary.fck.*needs a number of points/],
    [{ fck: { ...lognormal, dispersion: 15 } }, /vary.fck.dispersion.*write % after/],
    [{ fck: { ...lognormal, from: 200 } }, /vary.fck.*leaves none of the distribution/],
    [{ fck: { ...lognormal, from: 50, to: 40 } }, /vary.fck.*must be below/],
    [{ fck: { distribution: 'normal', mean: 40 } }, /vary.fck.*either deviation or cov/],
    [{ fck: { distribution: 'lognormal', mean: 40, dispersion: 0.1 } }, /vary.fck.mean.*unknown key/],
    [{ fck: { distribution: 'weibull', mean: 40 } }, /vary.fck.distribution.*normal, lognormal, uniform/],
    [{ storeys: { ...lognormal, points: 2 } }, /vary.storeys.*whole number/],
  ])('%j is refused', async (vary, message) => {
    await expect(load(vary)).rejects.toThrow(message);
  });

  test("the beams' own distribution over the height can still be varied", async () => {
    expect([...(await load({ beam: { distribution: [1, 2] } })).variants]).toEqual([
      { 'beam.distribution': 1 },
      { 'beam.distribution': 2 },
    ]);
  });

  test('a search refuses to choose among chance values', async () => {
    const source = JSON.stringify({ design, vary: { fck: lognormal }, analyses: ['capacity'] });
    const request = {
      fileName: 's.yaml',
      source,
      registry: builtIns,
      files: uploadedFiles(new Map()),
      search: true,
    };
    await expect(loadStudy(request)).rejects.toThrow(/vary.fck.*luckiest/);
  });
});

describe('strengths as built', () => {
  const built = (concrete, steel, more = {}) => ({
    ...design,
    ...more,
    concrete: { ...design.concrete, asBuilt: concrete },
    steel: { asBuilt: steel },
  });
  const build = (given) => parseBuilding(designSchema.parse(given));

  test.each([
    [{}, 1.2],
    [
      {
        beta: 0.4,
        rhoM: [
          { storeys: 3, value: 0.09 },
          { storeys: 5, value: 0.05 },
        ],
        beam: {
          ...design.beam,
          distribution: [
            { storeys: 4, value: 2 },
            { storeys: 4, value: 1 },
          ],
        },
      },
      1.2,
    ],
    [{ beam: { ...design.beam, bars: { count: 4, diameter: 0.02 } } }, 1.2],
    [{ beam: { ...design.beam, kind: 'steel' } }, 1],
  ])('leave the bars and loads as they were designed (%#)', (more, beamGain) => {
    const [designed, other] = [build({ ...design, ...more }), build(built(30, 1.2 * 491.4, more))];
    expect([other.concrete.strength, other.steel.strength]).toEqual([30_000, expect.closeTo(589_680, 6)]);
    expect(solveCoupling(other).gravity).toEqual(solveCoupling(designed).gravity);
    for (const storey of [0, 7]) {
      expectClose(pierSection(other, storey).steel, pierSection(designed, storey).steel, 1e-12);
      expectClose(
        solveCoupling(other).strengths[0][storey],
        beamGain * solveCoupling(designed).strengths[0][storey],
        1e-12,
      );
    }
  });

  test('give the results of the same bars and loads, written out', () => {
    const explicit = {
      ...design,
      ...{ n0: undefined, rhoM: (((0.09 * 45.5) / 491.4) * 600) / 30, fck: 30 / 1.3, fyk: 600 / 1.17 },
      pier: { ...design.pier, gravityLoad: 0.06 * 1.2 * 45_500 },
      beam: { ...design.beam, strength: ((0.06 * 1.2 * 45_500) / 8) * (600 / 491.4) },
    };
    const [found, expected] = [built(30, 600), explicit].map((each) => analyse('pushover', each).outputs);
    expectClose(found.pushoverMoment, expected.pushoverMoment, 1e-6);
  });

  test('make stronger steel a stronger building of the same steel mass', () => {
    const [weak, strong] = [420, 560].map((steel) => analyse('capacity', built(undefined, steel)).outputs);
    expectClose(strong.steelMass, weak.steelMass, 1e-12);
    expect(strong.momentCapacity / weak.momentCapacity).toBeGreaterThan(1.2);
  });

  test('are refused where they would be ignored, or would change the design', () => {
    expect(() => analyse('capacity', { preset: 'one-cell', steel: { asBuilt: 500 } })).toThrow(
      'a plan takes no',
    );
    const spectrum = { code: 'asce7', sds: 1, sd1: 0.6, tl: 8 };
    const byDisplacement = built(40, 500, { rhoM: undefined, couplingRatio: 0.4, reinforcement: 'ddbd' });
    expect(() => analyse('capacity', byDisplacement, { spectrum })).toThrow('takes no strengths as built');
  });

  test('are what a study is pointed to when it scatters the strengths of the design', () => {
    expect(doubtsOfScatter({ vary: { 'steel.overstrength': [1, 1.17], fck: lognormal } })).toEqual([
      expect.stringMatching(/^vary.fck.*vary concrete.asBuilt$/),
      expect.stringMatching(/^vary.steel.overstrength.*fewer bars/),
    ]);
    expect(doubtsOfScatter({ vary: { fck: [30, 40], 'steel.asBuilt': lognormal } })).toEqual([]);
  });
});
