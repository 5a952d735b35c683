import { badInput, GRAVITY } from '@spandrel/base';
import { buildPlate } from './buildPlate';
import type { WallFields } from './fields';
import { needed, TOUCHING, type Extent, type Panel, type Panels } from './Panels';
import { openingArea, placeOpenings } from './placeOpenings';

/** A square wall has this many elements each way by default, and any other about as many in all. */
const DIVISIONS = 21;

/** A single wall in the plane y = 0: its web, between its boundary zones if it has any. */
export function wallPanels(wall: WallFields): Panels {
  const [length, height, thickness] = (['length', 'height', 'thickness'] as const).map((key) =>
    needed(wall[key], ['wall', key]),
  );
  const openings = placeOpenings(
    [
      ...(wall.opening ? [{ fields: wall.opening, path: ['wall', 'opening'] }] : []),
      ...wall.openings.map((fields, i) => ({ fields, path: ['wall', 'openings', i] })),
    ],
    { length, height },
  );
  const holes = openings.map(({ left, right, bottom, top }): Extent => ({
    low: [left, 0, bottom],
    high: [right, 0, top],
  }));
  const strip = (from: number, to: number, vertical?: { ratio: number; fy?: number }): Panel => ({
    normal: 1,
    low: [from, 0, 0],
    high: [to, 0, height],
    plate: buildPlate(wall, { owner: 'wall', normal: 1, thickness, vertical }),
    mass: wall.concrete.density * thickness,
    holes,
  });

  const end = wall.boundary ? needed(wall.boundary.length, ['wall', 'boundary', 'length']) : 0;
  if (end > length / 2)
    throw badInput(`two boundary zones of ${end} m do not fit in ${length} m`, [
      'wall',
      'boundary',
      'length',
    ]);
  const vertical = wall.boundary && {
    ratio: needed(wall.boundary.ratio, ['wall', 'boundary', 'ratio']),
    fy: wall.boundary.fy,
  };
  return {
    kind: 'wall',
    panels:
      end < TOUCHING
        ? [strip(0, length)]
        : [strip(0, end, vertical), strip(end, length - end), strip(length - end, length, vertical)],
    levels: [height],
    topMass: wall.load / GRAVITY,
    openingRatio: openingArea(openings) / (length * height),
    meshSize: Number((Math.sqrt(length * height) / DIVISIONS).toPrecision(2)),
  };
}
