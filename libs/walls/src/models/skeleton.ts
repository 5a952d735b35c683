import type { Node } from '@spandrel/mechanics';
import { floorLevels, type Building } from '../building/Building';
import { pierSection } from '../building/pierSection';

/** One node for each pier at each floor, on its centroid, with the floor's horizontal mass shared equally. */
export interface Skeleton {
  /** By level, from the fixed base up, then by pier from the left. x = 0 is midway between the piers. */
  nodes: Node[][];
  /** t, by freedom. */
  mass: Float64Array;
}

export function skeletonOf(building: Building): Skeleton {
  const half = pierSection(building, 0).arm + building.beam.span / 2;
  const mass = new Float64Array(6 * building.floorMasses.length);
  const nodes = floorLevels(building).map((y, level) =>
    [-half, half].map((x, pier): Node => {
      if (level === 0) return { x, y, freedoms: [-1, -1, -1] };
      const first = 6 * (level - 1) + 3 * pier;
      mass[first] = building.floorMasses[level - 1] / 2;
      return { x, y, freedoms: [first, first + 1, first + 2] };
    }),
  );
  return { nodes, mass };
}
