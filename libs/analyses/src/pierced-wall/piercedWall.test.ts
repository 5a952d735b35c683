import { analyse, expectClose, referenceTable } from '@spandrel/testing';
import { designSchema } from '@spandrel/walls';
import { expect, test } from 'vitest';
import { piercedWall } from './piercedWall';

const wall = (fields = {}) => ({ wall: { length: 5, height: 3.5, thickness: 0.15, ...fields } });
const run = (design, options = {}) => analyse('pierced-wall', design, { options });
const periods = (design, options = {}) => run(design, { pushovers: 'none', ...options }).outputs;
const inputOf = (design, options) =>
  piercedWall.input({ design: designSchema.parse(design), options: piercedWall.options.parse(options) });

const reference = referenceTable('pierced-periods.csv');

test.each(reference)('periods match OpenSees with an opening of $openingWidth × $openingHeight m', (row) => {
  const outputs = periods(wall({ opening: { width: row.openingWidth, height: row.openingHeight } }));
  for (const name of ['inPlanePeriod', 'outOfPlanePeriod']) {
    expectClose(outputs[name], row[name], 0.01, { label: name });
    expectClose(outputs[`${name}Ratio`], row[name] / reference[0][name], 0.01);
  }
  expectClose(outputs.openingRatio, (row.openingWidth * row.openingHeight) / 17.5, 1e-12);
  expectClose(outputs.codePeriod, 0.12487366, 1e-7);
});

test('an opening and its mirror image give the same periods, longer than one higher up', () => {
  const at = (x, sill) => periods(wall({ opening: { width: 1.5, height: 1, x, sill } }), { meshSize: 0.4 });
  expectClose(at(1.2, 0.3).inPlanePeriod, at(3.8, 0.3).inPlanePeriod, 1e-7);
  expect(at(1.2, 0.3).outOfPlanePeriod).toBeGreaterThan(1.1 * at(1.2, 2.2).outOfPlanePeriod);
});

test('the bounce of a thin lintel is not taken for the in-plane period', () => {
  // As a clamped beam, the lintel has a period of 0.027 s.
  const { inPlanePeriod } = periods(wall({ opening: { width: 3, height: 0.4, sill: 3 } }));
  expect(inPlanePeriod).toBeLessThan(0.01);
});

test('a wall pushed both ways gives what it declares, with the strength of its sections', () => {
  const bars = { hardening: 0 };
  const { status, outputs, curves } = run(wall({ bars, opening: { width: 0, height: 0 } }), {
    meshSize: 0.35,
  });
  expect(status).toBe('ok');
  const input = inputOf(wall(), {});
  const declared = piercedWall.outputs.filter(({ name }) => !piercedWall.withholds(input, name));
  expect(Object.keys(outputs).sort()).toEqual(declared.map(({ name }) => name).sort());
  expect(piercedWall.curves.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(curves)));
  expect(curves.inPlanePushover[0].x.at(-1)).toBeCloseTo(0.005, 9);
  expect(outputs.inPlaneShearRatio).toBe(1);

  // All 1005 kN of bars yield, and with the wall's weight they bear on a block at fc.
  const weight = 17.5 * 0.36 * 9.80665;
  const force = 1005.3 + weight;
  const block = force / 25e3 / 0.15;
  expectClose(outputs.inPlaneShear, (force * (2.5 - block / 2)) / 3.5, 0.06);
  expectClose(outputs.inPlaneShearCoefficient, outputs.inPlaneShear / weight, 1e-9);
  // The first step is elastic: a cantilever plate, which its bars stiffen by 3 %.
  const [{ x, y }] = curves.outOfPlanePushover;
  expectClose(y[1] / (3.5 * x[1]), (1.03 * 3 * 25e6 * 5 * 0.15 ** 3) / (12 * 0.96 * 3.5 ** 3), 0.02);
});

test('halving the mesh or the steps barely moves the peak strength', () => {
  const design = wall({ opening: { width: 3, height: 2 } });
  const base = run(design, { meshSize: 0.4 }).outputs;
  for (const [options, within] of [
    [{ meshSize: 0.2 }, 0.1],
    [{ meshSize: 0.4, steps: 100 }, 0.03],
  ])
    for (const name of ['inPlanePeakShear', 'outOfPlanePeakShear'])
      expectClose(run(design, options).outputs[name], base[name], within, { label: name });
});

test('a remembered solid wall changes no result', () => {
  const options = { meshSize: 0.6, pushovers: 'along' };
  const design = wall({ thickness: 0.17, opening: { width: 2, height: 2 } });
  const first = run(design, options);
  const solid = run(wall({ thickness: 0.17 }), options);
  expectClose(
    first.outputs.inPlaneShearRatio,
    first.outputs.inPlaneShear / solid.outputs.inPlaneShear,
    1e-12,
  );
  solid.outputs.inPlaneShear = 1;
  solid.curves.inPlanePushover[0].y.fill(0);
  expect(run(design, options)).toEqual(first);
});

test('a wall that seems stronger for its opening is explained', () => {
  const { outputs, reason } = run(wall({ opening: { ratio: 0.1 } }), {
    meshSize: 0.4,
    drift: 0.0046,
    pushovers: 'across',
  });
  expect(outputs.outOfPlaneShearRatio).toBeGreaterThan(1);
  expect(reason).toContain('further past its peak');
});

test('a mesh far coarser than the default is remarked on', () => {
  expect(run(wall(), { meshSize: 2, pushovers: 'none' }).reason).toContain('coarse');
  expect(run(wall(), { meshSize: 0.3, pushovers: 'none' }).reason).toBe('');
});

test('a pushover that stops short says which, where and why', () => {
  const { status, reason } = run(wall({ load: 12_000 }), { meshSize: 0.9, drift: 0.02, pushovers: 'along' });
  expect(status).toBe('collapsed');
  expect(reason).toMatch(
    /^the in-plane pushover stopped at [\d.]+ % drift, after a peak shear of \d+ kN: it /,
  );
});

test.each([0.01, 1e-300])('a mesh of %f m is refused before it is built', (meshSize) => {
  expect(() => inputOf(wall(), { meshSize })).toThrow(
    expect.objectContaining({ code: 'bad-input', path: ['pierced-wall', 'meshSize'] }),
  );
});

test('periods alone give no shears, and say so', () => {
  const input = inputOf(wall(), { pushovers: 'none' });
  const outputs = periods(wall());
  for (const { name } of piercedWall.outputs)
    expect(name in outputs, name).toBe(!piercedWall.withholds(input, name));
  expect(piercedWall.withholds(input, 'inPlaneShear')).toContain('pushovers');
});

test('both of a square box’s repeated modes are found, and close ones are told apart', () => {
  const of = (width) => periods({ box: { length: 6, width, storeys: 2 } }, { meshSize: 1.6 });
  const [square, oblong] = [of(6), of(6.01)];
  expectClose(square.transversePeriod, square.longitudinalPeriod, 1e-7);
  expectClose(oblong.transversePeriod, square.transversePeriod, 0.003);
  expect(oblong.transversePeriod).toBeLessThan(oblong.longitudinalPeriod);
});

test('a slender box sways and yields as a tube', () => {
  const walls = { longitudinalWalls: [{}, {}], transverseWalls: [{}, {}] };
  const materials = { concrete: { ft: 0.5 }, bars: { hardening: 0 } };
  const box = { length: 2, width: 2, storeys: 1, storeyHeight: 12, ...walls, ...materials };
  const { outputs } = run({ box }, { meshSize: 0.5, pushovers: 'across', drift: 0.006, steps: 20 });
  // The roof carries its slab and half the walls, on a cantilever that bends and shears.
  const flexibility = 12 ** 3 / (3 * 25e6 * (2 / 3) * 0.15 * 8) + 12 / ((25e6 / 2.4) * 0.6 * (5 / 6));
  expectClose(outputs.transversePeriod, 2 * Math.PI * Math.sqrt(0.36 * (4 + 48) * flexibility), 0.02);
  // One flange and both webs yield, about the other flange, where the weight bears too.
  const bars = 201 * 2;
  expectClose(outputs.transversePeakShear, (bars * 2 + 2 * bars + outputs.seismicWeight) / 12, 0.1);
});
