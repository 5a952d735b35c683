// Cuts walls into panels and doors: at every junction, and at both sides of every door.
import { badInput } from '@spandrel/base';
import { findJunctions, SAME_POINT, SHORTEST, wallPath, type CentreLine } from './junctions';
import {
  distance,
  lineLength,
  pointAlong,
  positionAlong,
  showLength,
  showPoint,
  type Line,
  type Point,
} from './points';

/** A stretch of a wall between two vertices, in the wall's own direction. */
export interface Stretch {
  wall: number;
  a: number;
  b: number;
}

export interface Doorway extends Stretch {
  /** Its position among its wall's doors. */
  door: number;
  /** The panels before it and after it. */
  beside: [number, number];
}

export interface Cuts {
  vertices: Point[];
  panels: Stretch[];
  /** By wall, and then as they are listed. */
  doors: Doorway[];
}

export interface PiercedLine extends CentreLine {
  doors: { at: number; width: number }[];
}

/** A place along a wall, and what messages call it. */
interface Cut {
  at: number;
  point: Point;
  cause: string;
}

export function stretchLine({ vertices }: Pick<Cuts, 'vertices'>, { a, b }: Stretch): Line {
  return { from: vertices[a], to: vertices[b] };
}

function doorSides(wall: PiercedLine, junctions: Cut[]): [Cut, Cut][] {
  const length = lineLength(wall);
  return wall.doors.map(({ at, width }, i) => {
    const [start, end] = [at - width / 2, at + width / 2];
    const refuse = (fault: string): never => {
      throw badInput(
        `door ${i} of wall ${wall.name}, from ${+start.toFixed(3)} to ${+end.toFixed(3)} m, ${fault}`,
        [...wallPath(wall.name), 'doors', i],
      );
    };
    if (start < -SAME_POINT || end > length + SAME_POINT)
      refuse(`runs past the end of the wall, which is ${showLength(length)} long`);
    if (start < SHORTEST || end > length - SHORTEST) refuse('leaves no wall at one end to hold its beam');
    if (width < SHORTEST) refuse(`is narrower than ${showLength(SHORTEST)}`);
    const covered = junctions.find((cut) => cut.at > start + SAME_POINT && cut.at < end - SAME_POINT);
    if (covered) refuse(`lies over ${covered.cause}, at ${+covered.at.toFixed(3)} m`);
    const clash = wall.doors.findIndex(
      (other) => Math.abs(other.at - at) < (other.width + width) / 2 + SHORTEST,
    );
    if (clash < i) refuse(`leaves no wall between itself and door ${clash}`);
    const side = (where: number): Cut => ({ at: where, point: pointAlong(wall, where), cause: `door ${i}` });
    return [side(start), side(end)];
  });
}

/** In order along the wall, each place once. */
function distinctCuts(wall: CentreLine, cuts: Cut[]): Cut[] {
  const sorted = cuts.toSorted((a, b) => a.at - b.at);
  return sorted.filter((cut, i) => {
    const gap = i === 0 ? Infinity : cut.at - sorted[i - 1].at;
    if (gap <= SAME_POINT || gap >= SHORTEST - SAME_POINT) return gap > SAME_POINT;
    throw badInput(
      `wall ${wall.name} has only ${showLength(gap)} between ${sorted[i - 1].cause} and ${cut.cause}, at ${showPoint(cut.point)}; ` +
        `make them coincide, or move them ${showLength(SHORTEST)} apart`,
      wallPath(wall.name),
    );
  });
}

export function cutWalls(walls: PiercedLine[]): Cuts {
  const junctions = findJunctions(walls);
  const { vertices, panels, doors }: Cuts = { vertices: [], panels: [], doors: [] };
  // Cuts that are one place on a wall may lie a little further apart than that, on either side of it.
  const vertexAt = (point: Point): number => {
    const found = vertices.findIndex((vertex) => distance(vertex, point) <= 3 * SAME_POINT);
    return found < 0 ? vertices.push(point) - 1 : found;
  };
  walls.forEach((line, wall) => {
    const meetings = junctions.flatMap(({ point, walls: [first, second] }): Cut[] => {
      if (first !== line && second !== line) return [];
      const cause = `its junction with wall ${(first === line ? second : first).name}`;
      return [{ at: positionAlong(line, point), point, cause }];
    });
    const sides = doorSides(line, meetings);
    const ends = [
      { at: 0, point: line.from, cause: 'its start' },
      { at: lineLength(line), point: line.to, cause: 'its end' },
    ];
    const cuts = distinctCuts(line, [...meetings, ...ends, ...sides.flat()]);
    const own: Doorway[] = [];
    cuts.slice(1).forEach((cut, i) => {
      const stretch = { wall, a: vertexAt(cuts[i].point), b: vertexAt(cut.point) };
      const middle = (cuts[i].at + cut.at) / 2;
      const door = sides.findIndex(([start, end]) => start.at < middle && middle < end.at);
      if (door < 0) panels.push(stretch);
      else own[door] = { ...stretch, door, beside: [panels.length - 1, panels.length] };
    });
    doors.push(...own);
  });
  return { vertices, panels, doors };
}

/** For each vertex, the lowest vertex that some stretches join it to. */
export function connectedGroups(vertices: number, stretches: Stretch[]): number[] {
  const groups = Array.from({ length: vertices }, (_, vertex) => vertex);
  for (const { a, b } of stretches) {
    const [kept, merged] = [Math.min(groups[a], groups[b]), Math.max(groups[a], groups[b])];
    for (let vertex = 0; vertex < vertices; vertex++) if (groups[vertex] === merged) groups[vertex] = kept;
  }
  return groups;
}
