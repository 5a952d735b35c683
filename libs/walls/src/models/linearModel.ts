// The cracked elastic frame: Timoshenko piers on their centroids, and beams on rigid arms.
import { measure } from '@spandrel/base';
import { elasticBeam, type Frame } from '@spandrel/mechanics';
import { z } from 'zod';
import { beamWidth, type Building } from '../building/Building';
import { pierSection } from '../building/pierSection';
import { skeletonOf, type Skeleton } from './skeleton';

export const linearModelOptions = z.strictObject({
  pierStiffness: measure("Piers' effective EI over the gross value").positive().default(0.5),
  beamStiffness: measure("Beams' effective EI over the gross value").positive().default(0.15),
  shearStiffness: measure("Piers' shear modulus over Ec").positive().default(0.4),
});

export function linearModel(
  building: Building,
  options: z.output<typeof linearModelOptions>,
): Frame & Skeleton {
  const { nodes, mass } = skeletonOf(building);
  const { modulus } = building.concrete;
  const { count, depth } = building.beam;
  const elements = building.storeyHeights.flatMap((_, storey) => {
    const { area, inertia, shearArea, arm } = pierSection(building, storey);
    const [left, right] = nodes[storey + 1];
    const beamArea = count * beamWidth(building, storey) * depth;
    const piers = nodes[storey].map((node, pier) =>
      elasticBeam(
        { node },
        { node: nodes[storey + 1][pier] },
        {
          axial: modulus * area,
          bending: options.pierStiffness * modulus * inertia,
          shear: options.shearStiffness * modulus * shearArea,
        },
      ),
    );
    const beams = elasticBeam(
      { node: left, dx: arm },
      { node: right, dx: -arm },
      {
        axial: modulus * beamArea,
        bending: (options.beamStiffness * modulus * beamArea * depth ** 2) / 12,
      },
    );
    return [...piers, beams];
  });
  return { nodes, mass, elements };
}
