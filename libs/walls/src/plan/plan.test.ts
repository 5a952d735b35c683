import { naturalModes, Structure } from '@spandrel/mechanics';
import { expectClose, referencePlans, referenceTable } from '@spandrel/testing';
import { expect, test } from 'vitest';
import {
  beamStrengths,
  describeReinforcement,
  designSchema,
  drawPlan,
  nonlinearModelOptions,
  parseBuilding,
  parsePlan,
  planModel,
  solveCoupling,
  withPreset,
} from '..';

const plans = referencePlans();
const parse = (design: object) => parsePlan(designSchema.parse(withPreset(design)));

const BOX = {
  south: { from: [0, 0], to: [10, 0] },
  north: { from: [0, 6], to: [10, 6] },
  west: { from: [0, 0], to: [0, 6] },
  east: { from: [10, 0], to: [10, 6] },
};
const withWalls = (walls: object, rest = {}) => ({
  ...plans.lopsided,
  n0: 0.02,
  plan: { thickness: 0.4, floor: { length: 40, width: 20 }, walls },
  ...rest,
});
const southDoors = (...doors: object[]) => ({ ...BOX, south: { ...BOX.south, doors } });

test.each(referenceTable('plan-peaks.csv').slice(0, 3))('the periods of $design', (row) => {
  const modelling = {
    plan: parse(plans[row.design]),
    criticalHeight: Number(plans[row.design].criticalHeight),
  };
  const model = planModel({ ...modelling, options: nonlinearModelOptions.parse({}) });
  expect(model.mass.length).toBe({ 'two-u': 330, 'three-cell': 756, lopsided: 132 }[row.design as string]);
  naturalModes(new Structure(model), 3).forEach(({ frequency }, i) =>
    expectClose((2 * Math.PI) / frequency, row[`period${i + 1}`], 1e-5),
  );
});

test('walls that cross are joined, as is one whose end was rounded to a millimetre', () => {
  const crossing = { along: { from: [0, 3], to: [10, 3] }, across: { from: [4, 0], to: [4, 6] } };
  const crossed = parse(withWalls({ ...BOX, ...crossing }));
  expect([crossed.vertices.length, crossed.panels.length]).toEqual([9, 12]);
  const skew = { east: { from: [10, 0], to: [12, 6] }, tie: { from: [0, 2], to: [10.667, 2] } };
  const rounded = parse(withWalls({ ...BOX, north: { from: [0, 6], to: [12, 6] }, ...skew }));
  expect([rounded.vertices.length, rounded.panels.length]).toEqual([6, 7]);
});

test.each<[object, RegExp]>([
  [southDoors({ at: 9.5, width: 2 }), /door 0 of wall south.* past the end/],
  [southDoors({ at: 1, width: 2 }), /door 0 of wall south.* no wall at one end/],
  [southDoors({ at: 3, width: 2 }, { at: 4.5, width: 2 }), /door 1 of wall south.* door 0/],
  [
    { ...southDoors({ at: 5, width: 2 }), mid: { from: [5.5, 0], to: [5.5, 6] } },
    /door 0 of wall south.* over its junction with wall mid/,
  ],
  [{ ...BOX, more: { from: [8, 0], to: [14, 0] } }, /walls more and south overlap for 2 m/],
  [{ ...BOX, more: { from: [2, 0.3], to: [4, 0.3] } }, /walls more and south overlap/],
  [{ ...BOX, mid: { from: [5, 0.004], to: [5, 6] } }, /wall mid misses .* wall south by 4 mm/],
  [{ ...BOX, mid: { from: [5, 0.2], to: [5, 6] } }, /wall mid misses .* wall south by 0.2 m/],
  [{ ...BOX, mid: { from: [5, -0.004], to: [5, 6] } }, /wall mid has only 4 mm .* wall south/],
  [{ ...BOX, dot: { from: [5, 3], to: [5, 3] } }, /wall dot is only 0 mm long/],
  [{ south: BOX.south, north: BOX.north }, /no stiffness in y.*north, south/],
  [{ south: BOX.south, west: BOX.west }, /no stiffness in twist.*south, west.*\[0, 0\]/],
  [{ ...BOX, 'a.b': BOX.south }, /"a.b" cannot name a wall/],
])('an impossible plan is refused by the name of its wall (%#)', (walls, message) => {
  expect(() => parse(withWalls(walls))).toThrow(message);
});

test('a field of a row of piers is refused beside a plan', () => {
  expect(() => parse(withWalls(BOX, { pier: { thickness: 1 } }))).toThrow(/no effect on a plan/);
  expect(() => parseBuilding(designSchema.parse(withWalls(BOX)))).toThrow(/the design is a plan/);
});

test('the drawing places the floor and its mass about the walls', () => {
  const drawing = drawPlan(designSchema.parse(plans['two-u']));
  expect(drawing.floor).toEqual({ x: -10, y: -10, length: 32, width: 32 });
  expect(drawing.massCentre).toEqual([6, 7.6]);
  expect(drawing.walls[2].doors).toEqual([{ name: 'south.0', at: 6, width: 2.5, beamDepth: 1.25 }]);
});

test('beta gives two U piers the beams of the planar model', () => {
  const strengths = beamStrengths(parse({ ...plans['two-u'], beam: { depth: 1.25 }, beta: 0.5 }));
  const planar = parseBuilding(designSchema.parse(withPreset({ preset: 'CW12-30', rhoM: 0.069, beta: 0.5 })));
  expectClose(strengths[0][0] + strengths[1][0], solveCoupling(planar).strengths[0][0], 1e-9);
});

test('the smaller end sizes the beams, and doors that do not part the core take their stress', () => {
  const doors = [{ at: 3, width: 2 }];
  const walls = {
    ...southDoors(...doors),
    north: { ...BOX.north, doors },
    east: { ...BOX.east, thickness: 0.6, doors },
  };
  const [east, , south] = beamStrengths(parse(withWalls(walls, { beam: { depth: 0.9 }, beta: 0.25 })));
  // The west end is 6 + 2 + 2 m of wall, with two lines of twelve beams.
  expectClose(south[0], ((0.02 + 0.25 * 0.08) * 65_000 * 10 * 0.4) / 24, 1e-9);
  expectClose(east[0], (south[0] * 0.6) / 0.4, 1e-9);
  expect(() => beamStrengths(parse(withWalls(southDoors(...doors), { beam: { depth: 0.9 } })))).toThrow(
    /door south.0.*give their strength/,
  );
});

// A beam of 0.4 × 0.9 m over 2 m, for 1100 kN. A steel one has a web of V / 0.6 fy and flanges of V span / 1.6 fy depth.
const CONCRETE_SLIP = (1100 * 2 ** 3) / (12 * ((0.07 * 2) / 0.9) * 37e6 * ((0.4 * 0.9 ** 3) / 12));
const [WEB, FLANGE] = [1100 / (0.6 * 380e3), (1100 * 2) / (1.6 * 380e3 * 0.9)];
const STEEL_SLIP =
  1100 * (8 / (12 * 0.6 * 200e6 * (FLANGE / 2 + WEB / 12) * 0.81) + 2 / ((200e6 / 2.6) * WEB));

test.each([
  [{ kind: 'diagonal' }, [CONCRETE_SLIP, 1100, 0.16, 1265, 0.24, 330]],
  [{ kind: 'conventional' }, [CONCRETE_SLIP, 1100, 0.05, 1210, 0.09, 550]],
  [{ kind: 'steel' }, [STEEL_SLIP, 1100, 0.3, 1375, 0.34, 880]],
  [{ backbone: { peakRotation: 0.06 } }, [CONCRETE_SLIP, 1100, 0.12, 1265, 0.24, 330]],
])('the hinge of a beam with %o', (beam, expected) => {
  const plan = parse(withWalls(southDoors({ at: 5, width: 2, beam })));
  const { storeys } = planModel({ plan, criticalHeight: 10, options: nonlinearModelOptions.parse({}) });
  const points = storeys[0].beams[0].hinge.law.points.flat();
  expected.forEach((value, i) => expectClose(points[i], value, 1e-9));
});

test('two U piers have the bars of the planar model, and bars given as such keep their area', () => {
  const steel = (design: object) =>
    Object.fromEntries(
      describeReinforcement(designSchema.parse(withPreset(design))).map(({ name, value }) => [name, value]),
    );
  const inPlan = steel({ ...plans['two-u'], beam: { depth: 1.25 }, beta: 0.5 });
  const planar = steel({ preset: 'CW12-30', rhoM: 0.069, beta: 0.5 });
  expect(Object.keys(inPlan)).toHaveLength(4);
  for (const label in inPlan) expectClose(inPlan[label], planar[label], 1e-9, { label });

  const bars = { count: 8, diameter: 0.025 };
  const given = steel({ preset: 'one-cell', beam: { bars }, plan: { boundaryBars: bars } });
  for (const label of ['boundaryBarArea', 'diagonalBarArea'])
    expectClose(given[label], 2 * Math.PI * 0.025 ** 2, 1e-9, { label });
});
