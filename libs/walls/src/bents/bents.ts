import { badInput, isSpandrelError } from '@spandrel/base';
import { parseBuilding, type Building } from '../building/Building';
import type { Design } from '../design/designSchema';
import { parseGeometry, type Geometry } from '../geometry/Geometry';

/** Equal coupled walls. A steel beam's section follows from its strength, so a wall with those is a whole `Building`. */
export interface Bent {
  count: number;
  wall: Geometry | Building;
}

function buildWall(design: Design): Bent['wall'] {
  const geometry = parseGeometry(design);
  return geometry.bays.some(({ kind }) => kind === 'steel') ? parseBuilding(design) : geometry;
}

/** The design's own coupled walls, then its `otherBents`. */
export function buildBents(design: Design): Bent[] {
  const own = { count: design.bents, wall: buildWall(design) };
  const others = (design.otherBents ?? []).map(({ count, pier, beam }, i) => {
    try {
      const wall = buildWall({
        ...design,
        piers: 2,
        beams: undefined,
        pier: { ...design.pier, ...(pier.length && { leg: undefined }), ...pier },
        beam: { ...design.beam, ...beam },
      });
      return { count, wall };
    } catch (error) {
      if (!isSpandrelError(error)) throw error;
      throw badInput(error.message, ['otherBents', i, ...(error.path ?? [])]);
    }
  });
  return [own, ...others];
}

/** Whether nothing but equal coupled walls resists the sway, so that one of them stands for all. */
export function standsAlone({ otherBents, plainWallInertia }: Design): boolean {
  return !otherBents?.length && plainWallInertia === 0;
}
