import { badInput, GRAVITY } from '@spandrel/base';
import type { Point } from '@spandrel/mechanics';
import { buildPlate } from './buildPlate';
import type { BoxFields } from './fields';
import { needed, type Panel, type Panels } from './Panels';
import { openingArea, placeOpenings } from './placeOpenings';

/** Elements in the height of a storey, by default. */
const DIVISIONS = 4;

/** Walls that run right through the plan both ways, with the same openings in every storey, under whole slabs. */
export function boxPanels(box: BoxFields): Panels {
  const { storeyHeight, thickness, slabThickness, concrete } = box;
  const plan = [needed(box.length, ['box', 'length']), needed(box.width, ['box', 'width'])];
  const levels = Array.from({ length: box.storeys }, (_, i) => (i + 1) * storeyHeight);
  let [gross, open] = [0, 0];

  const walls = (['transverseWalls', 'longitudinalWalls'] as const).flatMap((key, axis) => {
    const normal = axis as 0 | 1;
    const [room, length] = [plan[normal], plan[1 - normal]];
    const plate = buildPlate(box, { owner: 'box', normal, thickness });
    const places = box[key].map(({ at }, i, all) => at ?? room * (i / (all.length - 1)));
    return places.map((at, i): Panel => {
      const path = ['box', key, i];
      if (at < 0 || at > room)
        throw badInput(`a wall at ${at} m is outside the box, which runs from 0 to ${room} m`, [
          ...path,
          'at',
        ]);
      const near = places.slice(0, i).find((other) => Math.abs(other - at) < thickness);
      if (near !== undefined)
        throw badInput(`a wall at ${at} m overlaps the one at ${near} m`, [...path, 'at']);
      const openings = placeOpenings(
        box[key][i].openings.map((fields, j) => ({ fields, path: [...path, 'openings', j] })),
        { length, height: storeyHeight },
      );
      gross += length * storeyHeight;
      open += openingArea(openings);
      const point = (along: number, z: number): Point => (normal === 0 ? [at, along, z] : [along, at, z]);
      return {
        normal,
        low: point(0, 0),
        high: point(length, box.storeys * storeyHeight),
        plate,
        mass: concrete.density * thickness,
        holes: levels.flatMap((_, below) =>
          openings.map(({ left, right, bottom, top }) => ({
            low: point(left, below * storeyHeight + bottom),
            high: point(right, below * storeyHeight + top),
          })),
        ),
      };
    });
  });

  const plate = buildPlate(box, { owner: 'box', normal: 2, thickness: slabThickness });
  const mass = concrete.density * slabThickness + box.floorLoad / GRAVITY;
  const slabs = levels.map((z): Panel => ({
    normal: 2,
    low: [0, 0, z],
    high: [plan[0], plan[1], z],
    plate,
    mass,
    holes: [],
  }));
  return {
    kind: 'box',
    panels: [...walls, ...slabs],
    levels,
    topMass: 0,
    openingRatio: open / gross,
    meshSize: storeyHeight / DIVISIONS,
  };
}
