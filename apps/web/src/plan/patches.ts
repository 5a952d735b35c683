// A plan and its elevations as flat shapes, in m.
import type { PlanDrawing } from '@spandrel/walls';
import { lineLength, type Point } from '@spandrel/walls/points';
import { peakIn, type Peaks } from './demands';
import {
  boxAround,
  doorOutline,
  middle,
  namePlace,
  rectangle,
  solidStretches,
  wallOutline,
} from './outlines';

export interface Patch {
  part: 'floor' | 'wall' | 'beam';
  name: string;
  /** From 0. */
  storey?: number;
  /** Several make one shape. */
  outlines: Point[][];
  value?: number;
}

export interface Figure {
  /** Later ones lie on top. */
  patches: Patch[];
  /** `angle` is in degrees, anticlockwise. */
  names: { name: string; point: Point; angle: number }[];
}

export type Demands = Partial<Record<'wall' | 'beam', Peaks>>;

/** Coloured by one storey's demands, or by the largest over the height. */
export function planFigure(
  { walls, floor, massCentre }: PlanDrawing,
  demands?: Demands,
  storey?: number,
): Figure {
  const box = boxAround(walls);
  const gap = 0.03 * (demands ? lineLength(box) : Math.hypot(floor.length, floor.width));
  const slab: Patch = {
    part: 'floor',
    name: 'Floor',
    outlines: [rectangle(floor.x, floor.y, floor.length, floor.width)],
  };
  return {
    patches: [
      ...(demands ? [] : [slab]),
      ...walls.map((wall): Patch => {
        const value = peakIn(demands?.wall?.get(wall.name), storey);
        return { part: 'wall', name: wall.name, storey, outlines: [wallOutline(wall, walls)], value };
      }),
      ...walls.flatMap((wall) =>
        wall.doors.map(({ name }, door): Patch => {
          const value = peakIn(demands?.beam?.get(name), storey);
          return { part: 'beam', name, storey, outlines: [doorOutline(wall, door)], value };
        }),
      ),
    ],
    names: [
      ...walls.map((wall) => ({ name: wall.name, ...namePlace(wall, middle(box), gap) })),
      ...(demands ? [] : [{ name: '⊕', point: massCentre, angle: 0 }]),
    ],
  };
}

/** The walls side by side, each from its start to its end. */
export function elevationFigure({ walls, levels }: PlanDrawing, demands?: Demands): Figure {
  const top = levels[levels.length - 1];
  const gap = Math.max(1, top / 40);
  const figure: Figure = { patches: [], names: [] };
  let left = 0;
  for (const wall of walls) {
    levels.slice(1).forEach((floor, storey) => {
      const foot = levels[storey];
      figure.patches.push(
        {
          part: 'wall',
          name: wall.name,
          storey,
          outlines: solidStretches(wall).map(([from, to]) =>
            rectangle(left + from, foot, to - from, floor - foot),
          ),
          value: peakIn(demands?.wall?.get(wall.name), storey),
        },
        ...wall.doors.map(({ name, at, width, beamDepth }): Patch => ({
          part: 'beam',
          name,
          storey,
          outlines: [rectangle(left + at - width / 2, floor - beamDepth, width, beamDepth)],
          value: peakIn(demands?.beam?.get(name), storey),
        })),
      );
    });
    figure.names.push({ name: wall.name, point: [left + lineLength(wall) / 2, top + gap], angle: 0 });
    left += lineLength(wall) + gap;
  }
  return figure;
}
