// Moves parts of a sketch so that walls which met still meet.
import {
  distance,
  distanceToLine,
  lineLength,
  minus,
  pointAlong,
  positionAlong,
  type Line,
  type Point,
} from '@spandrel/walls/points';
import type { SketchWall } from './Sketch';

/** A wall, or one of its ends or doors. */
export interface Part {
  wall: string;
  end?: 'from' | 'to';
  door?: number;
}

/** m */
const JOINED = 0.002;

/** To a tenth of a millimetre, which keeps an end on a slanting wall's centre line. */
const tidy = (value: number): number => Number(value.toFixed(4)) + 0;
const tidyPoint = ([x, y]: Point): Point => [tidy(x), tidy(y)];
const toGrid = (value: number, grid: number): number => tidy(Math.round(value / grid) * grid);

/** Where a part is held. */
export function handlePoint(wall: SketchWall, { end, door }: Part): Point {
  return door === undefined || lineLength(wall) === 0
    ? wall[end ?? 'from']
    : pointAlong(wall, wall.doors[door].at);
}

/** A wall's end within reach, or else a point on a wall within reach, or else one of the grid. */
export function snap(point: Point, walls: Line[], { grid, reach }: { grid: number; reach: number }): Point {
  const [end] = walls
    .flatMap(({ from, to }) => [from, to])
    .sort((a, b) => distance(a, point) - distance(b, point));
  if (end && distance(end, point) <= reach) return end;
  const onGrid: Point = [toGrid(point[0], grid), toGrid(point[1], grid)];
  const wall = walls.find((each) => distanceToLine(each, point) <= reach);
  return wall ? tidyPoint(pointAlong(wall, positionAlong(wall, onGrid))) : onGrid;
}

/** Where a door's centre goes on a wall: near a point, on the grid, and with all of the door within the wall. */
export function placeDoor(wall: Line, point: Point, width: number, grid: number): number {
  const at = toGrid(positionAlong(wall, point), grid);
  return tidy(Math.max(width / 2, Math.min(at, lineLength(wall) - width / 2)));
}

/** Doors go with a wall that moves whole, and stay where they stand in one that is stretched or turned. */
function withEnds(wall: SketchWall, from: Point, to: Point): SketchWall {
  const moved = { ...wall, from, to };
  const whole = distance(minus(from, wall.from), minus(to, wall.to)) < JOINED;
  if (whole || from === wall.from || lineLength(wall) === 0 || lineLength(moved) === 0) return moved;
  const doors = wall.doors.map((door) => ({
    ...door,
    at: tidy(positionAlong(moved, pointAlong(wall, door.at))),
  }));
  return { ...moved, doors };
}

/** Unless it moves `alone`, an end takes along the ends that meet it, and a wall those that lie on it. */
export function movePart(walls: SketchWall[], part: Part, by: Point, alone = false): SketchWall[] {
  const held = walls.find(({ name }) => name === part.wall) as SketchWall;
  const shifted = ([x, y]: Point): Point => tidyPoint([x + by[0], y + by[1]]);
  if (part.door !== undefined) {
    const doors = held.doors.map((door, i) =>
      i === part.door && lineLength(held) > 0
        ? { ...door, at: placeDoor(held, shifted(handlePoint(held, part)), door.width, 1e-4) }
        : door,
    );
    return walls.map((wall) => (wall === held ? { ...wall, doors } : wall));
  }
  function follows(wall: SketchWall, end: 'from' | 'to'): boolean {
    if (wall === held) return !part.end || part.end === end;
    const gap = part.end ? distance(held[part.end], wall[end]) : distanceToLine(held, wall[end]);
    return !alone && gap < JOINED;
  }
  return walls.map((wall) => {
    const [from, to] = (['from', 'to'] as const).map((end) =>
      follows(wall, end) ? shifted(wall[end]) : wall[end],
    );
    return withEnds(wall, from, to);
  });
}

/** How far a part moves when it is dragged: an end to where it snaps, a door along the grid, a wall by whole steps of it. */
export function dragBy(
  walls: SketchWall[],
  part: Part,
  { from, to }: Line,
  snapping: { grid: number; reach: number },
): Point {
  const held = walls.find(({ name }) => name === part.wall) as SketchWall;
  const [x, y] = minus(to, from);
  const start = handlePoint(held, part);
  const target: Point = [start[0] + x, start[1] + y];
  if (part.door !== undefined)
    return minus(
      pointAlong(held, placeDoor(held, target, held.doors[part.door].width, snapping.grid)),
      start,
    );
  if (!part.end) return [toGrid(x, snapping.grid), toGrid(y, snapping.grid)];
  const still = walls.filter((wall) => [wall.from, wall.to].every((end) => distance(end, start) >= JOINED));
  return minus(snap(target, still, snapping), start);
}

export function freeName(taken: string[]): string {
  let number = taken.length + 1;
  while (taken.includes(`wall${number}`)) number++;
  return `wall${number}`;
}
