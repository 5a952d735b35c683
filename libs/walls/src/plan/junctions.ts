// Finds where walls meet, and refuses walls that overlap or all but meet.
import { badInput } from '@spandrel/base';
import {
  cross,
  direction,
  distanceToLine,
  lineLength,
  minus,
  pointAlong,
  positionAlong,
  showLength,
  showPoint,
  type Line,
  type Point,
} from './points';

/** m. Points this close are one, which allows for coordinates rounded to a millimetre. */
export const SAME_POINT = 0.001 + 1e-9;

/** m. A gap or a piece of wall shorter than this is taken for a slip of the pen. */
export const SHORTEST = 0.05;

export interface CentreLine extends Line {
  name: string;
  /** m, where it is thickest. */
  thickness: number;
}

export interface Junction {
  point: Point;
  walls: [CentreLine, CentreLine];
}

export const wallPath = (name: string): string[] => ['plan', 'walls', name];

const ENDS = ['from', 'to'] as const;

/** The sine of the angle, about 5°, under which two walls are taken to run side by side. */
const SIDE_BY_SIDE = 0.09;

function refuseOverlap(first: CentreLine, second: CentreLine): void {
  if (Math.abs(cross(direction(first), direction(second))) > SIDE_BY_SIDE) return;
  const [start, end] = ENDS.map((key) => positionAlong(first, second[key])).sort((a, b) => a - b);
  const [from, to] = [Math.max(start, 0), Math.min(end, lineLength(first))];
  if (to - from <= SAME_POINT) return;
  const gap = Math.min(...[from, to].map((at) => distanceToLine(second, pointAlong(first, at))));
  if (gap > (first.thickness + second.thickness) / 2 - SAME_POINT) return;
  throw badInput(
    `walls ${first.name} and ${second.name} overlap for ${showLength(to - from)}, from ${showPoint(pointAlong(first, from))}`,
    wallPath(second.name),
  );
}

/** An end of one wall that lies on the other, or else the point at which they cross. */
function findMeeting(first: CentreLine, second: CentreLine): Point | undefined {
  const end =
    ENDS.map((key) => first[key]).find((point) => distanceToLine(second, point) <= SAME_POINT) ??
    ENDS.map((key) => second[key]).find((point) => distanceToLine(first, point) <= SAME_POINT);
  if (end) return end;
  const along = direction(second);
  const at = cross(minus(second.from, first.from), along) / cross(direction(first), along);
  if (!(at > 0 && at < lineLength(first))) return undefined;
  const point = pointAlong(first, at);
  return distanceToLine(second, point) <= SAME_POINT ? point : undefined;
}

/** A free end at another wall's face is refused too, since the two would be analysed as if they stood apart. */
function refuseNearMiss(wall: CentreLine, other: CentreLine, walls: CentreLine[]): void {
  for (const key of ENDS) {
    const gap = distanceToLine(other, wall[key]);
    const isFree = !walls.some((each) => each !== wall && distanceToLine(each, wall[key]) <= SAME_POINT);
    if (gap >= SHORTEST + (isFree ? other.thickness / 2 : 0)) continue;
    throw badInput(
      `wall ${wall.name} misses the centre line of wall ${other.name} by ${showLength(gap)}, at ${showPoint(wall[key])}; ` +
        'end it on that line to join them, or move it clear',
      [...wallPath(wall.name), key],
    );
  }
}

export function findJunctions(walls: CentreLine[]): Junction[] {
  for (const wall of walls)
    if (lineLength(wall) < SHORTEST)
      throw badInput(`wall ${wall.name} is only ${showLength(lineLength(wall))} long`, wallPath(wall.name));
  return walls.flatMap((second, i) =>
    walls.slice(0, i).flatMap((first): Junction[] => {
      refuseOverlap(first, second);
      const point = findMeeting(first, second);
      if (point) return [{ point, walls: [first, second] }];
      refuseNearMiss(second, first, walls);
      refuseNearMiss(first, second, walls);
      return [];
    }),
  );
}
