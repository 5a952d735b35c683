import { distanceToLine } from '@spandrel/walls/points';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { StudyText } from '../draft/StudyText';
import { dragBy, movePart, snap } from './moves';
import { readSketch, withChanges, writeMove, writeOutPreset } from './Sketch';

const file = new StudyText(`design:
  plan:
    thickness: [{ storeys: 2, value: 0.6 }, { storeys: 2, value: 0.4 }]
    walls:
      south: { from: [0, 0], to: [12, 0], doors: [{ at: 3, width: 1500 mm }] } # to the lobby
      west: { from: [0, 0], to: [0, 9 m], thickness: 0.8 }
      middle: { from: [6, 0], to: [6, 9] }
`);
const worked = new Map([
  ['design.plan.walls.west.to.1', 9],
  ['design.plan.walls.south.doors.0.width', 1.5],
]);
const walls = readSketch(file, worked);
const ends = (moved) => moved.map(({ from, to }) => [...from, ...to]);

test('a sketch takes units from what the server worked out, and leaves out a wall whose end is unknown', () => {
  expect(walls.map(({ thickness }) => thickness)).toEqual([0.6, 0.8, 0.6]);
  expect(walls[0].doors).toEqual([{ at: 3, width: 1.5 }]);
  expect(readSketch(file, new Map()).map(({ name }) => name)).toEqual(['south', 'middle']);
});

test('a wall takes along the ends that lie on it, unless it moves alone', () => {
  expect(ends(movePart(walls, { wall: 'south' }, [0, -1]))).toEqual([
    [0, -1, 12, -1],
    [0, -1, 0, 9],
    [6, -1, 6, 9],
  ]);
  expect(ends(movePart(walls, { wall: 'south' }, [0, -1], true)).slice(1)).toEqual(ends(walls).slice(1));
});

test('a door stays where it stands when its wall grows, and only what moved is written', () => {
  const moved = withChanges(file, writeMove(walls, movePart(walls, { wall: 'west' }, [-2, 0])));
  const { south, west } = parse(moved.source).design.plan.walls;
  expect(south).toEqual({ from: [-2, 0], to: [12, 0], doors: [{ at: 5, width: '1500 mm' }] });
  expect(west.to).toEqual([-2, '9 m']);
  expect(moved.source).toContain('# to the lobby');
});

test('a door cannot be dragged off its wall', () => {
  const part = { wall: 'south', door: 0 };
  const by = dragBy(walls, part, { from: [3, 0], to: [40, 2] }, { grid: 0.25, reach: 0.2 });
  expect(movePart(walls, part, by)[0].doors[0].at).toBe(11.25);
});

test('a point near a wall at any angle snaps to within the millimetre that joins them', () => {
  const number = (most) => fc.double({ min: -most, max: most, noNaN: true });
  fc.assert(
    fc.property(number(3.2), number(0.5), number(0.1), (angle, along, off) => {
      const [x, y] = [Math.cos(angle), Math.sin(angle)];
      const wall = { from: [-7 * x, 1 - 7 * y], to: [7 * x, 1 + 7 * y] };
      const point = [14 * along * x - off * y, 1 + 14 * along * y + off * x];
      expect(distanceToLine(wall, snap(point, [wall], { grid: 0.25, reach: 0.25 }))).toBeLessThan(0.001);
    }),
  );
});

test("a preset is written out under the file's own values", () => {
  const preset = {
    storeys: 9,
    n0: 0.1,
    plan: { walls: { a: { from: [0, 0], to: [1, 0] }, b: { from: [2, 2] } } },
  };
  const own = new StudyText('design: { preset: p, n0: 0.2, plan: { walls: { a: { to: [5, 0] } } } }');
  expect(parse(withChanges(own, writeOutPreset(own, preset)).source).design).toEqual({
    storeys: 9,
    n0: 0.2,
    plan: { walls: { a: { from: [0, 0], to: [5, 0] }, b: { from: [2, 2] } } },
  });
});
