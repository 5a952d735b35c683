import { badInput, SpandrelError } from '@spandrel/base';
import { buildingOf, type Building } from '../building/Building';
import type { Design } from '../design/designSchema';
import { geometryOf, type Geometry } from '../geometry/Geometry';

/** Equal coupled walls. A steel beam's section follows from its strength, so a wall with those is a whole `Building`. */
export interface Bent {
  count: number;
  wall: Geometry | Building;
}

function wallOf(design: Design): Bent['wall'] {
  const geometry = geometryOf(design);
  return geometry.bays.some(({ kind }) => kind === 'steel') ? buildingOf(design) : geometry;
}

/** The design's own coupled walls, then its `otherBents`. */
export function bentsOf(design: Design): Bent[] {
  const own = { count: design.bents, wall: wallOf(design) };
  const others = (design.otherBents ?? []).map(({ count, pier, beam }, i) => {
    try {
      const wall = wallOf({
        ...design,
        piers: 2,
        beams: undefined,
        pier: { ...design.pier, ...(pier.length && { leg: undefined }), ...pier },
        beam: { ...design.beam, ...beam },
      });
      return { count, wall };
    } catch (error) {
      if (!(error instanceof SpandrelError)) throw error;
      throw badInput(error.message, ['otherBents', i, ...(error.path ?? [])]);
    }
  });
  return [own, ...others];
}

/** Whether nothing but equal coupled walls resists the sway, so that one of them stands for all. */
export function standsAlone({ otherBents, plainWallInertia }: Design): boolean {
  return !otherBents?.length && plainWallInertia === 0;
}
