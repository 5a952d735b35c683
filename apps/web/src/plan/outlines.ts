// The outlines of walls and doors in plan, in m.
import {
  direction,
  distanceToLine,
  lineLength,
  pointAlong,
  type Line,
  type Point,
} from '@spandrel/walls/points';
import type { SketchWall } from './Sketch';

/** The corners of a stretch of a wall, between two distances from its start. */
export function stretchOutline(wall: SketchWall, start: number, end: number): Point[] {
  if (lineLength(wall) === 0) return [];
  const [x, y] = direction(wall).map((part) => (part * wall.thickness) / 2);
  return [
    [start, 1],
    [end, 1],
    [end, -1],
    [start, -1],
  ].map(([at, side]) => {
    const centre = pointAlong(wall, at);
    return [centre[0] - side * y, centre[1] + side * x];
  });
}

export function doorOutline(wall: SketchWall, door: number): Point[] {
  const { at, width } = wall.doors[door];
  return stretchOutline(wall, at - width / 2, at + width / 2);
}

/** An end that meets another wall runs on to its far face, which closes a corner. */
export function wallOutline(wall: SketchWall, walls: SketchWall[]): Point[] {
  const [before, after] = [wall.from, wall.to].map(
    (end) =>
      (walls.find((other) => other !== wall && distanceToLine(other, end) < 0.002)?.thickness ?? 0) / 2,
  );
  return stretchOutline(wall, -before, lineLength(wall) + after);
}

/** The stretches that a wall's doors leave. */
export function solidStretches(wall: SketchWall): [number, number][] {
  const jambs = wall.doors.flatMap(({ at, width }) => [at - width / 2, at + width / 2]).sort((a, b) => a - b);
  const cuts = [0, ...jambs, lineLength(wall)];
  return cuts.flatMap((at, i) => (i % 2 ? [] : [[at, cuts[i + 1]] as [number, number]]));
}

/** Where a wall's name goes: beside the middle of its longest stretch, on the side away from a point. Its angle is in degrees. */
export function namePlace(wall: SketchWall, away: Point, gap: number): { point: Point; angle: number } {
  if (lineLength(wall) === 0) return { point: wall.from, angle: 0 };
  const [[start, end]] = solidStretches(wall).sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
  const [x, y] = pointAlong(wall, (start + end) / 2);
  const [dx, dy] = direction(wall);
  const offset = (wall.thickness / 2 + gap) * ((away[0] - x) * -dy + (away[1] - y) * dx > 0 ? -1 : 1);
  return { point: [x - offset * dy, y + offset * dx], angle: (Math.atan(dy / dx) * 180) / Math.PI };
}

/** The box around some walls, from its least corner to its greatest. */
export function boxAround(walls: Line[]): Line {
  const ends = walls.flatMap(({ from, to }) => [from, to]);
  const corner = (pick: typeof Math.min): Point => [
    pick(...ends.map(([x]) => x)),
    pick(...ends.map(([, y]) => y)),
  ];
  return { from: corner(Math.min), to: corner(Math.max) };
}

export function middle({ from, to }: Line): Point {
  return [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
}

export function rectangle(x: number, y: number, width: number, height: number): Point[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}
