// The cracked elastic frame: Timoshenko piers on their centroids, and beams on rigid arms.
import { measure } from '@spandrel/base';
import { elasticBeam, type Element, type Frame, type LinearSpring } from '@spandrel/mechanics';
import { z } from 'zod';
import { steelBeam } from '../building/beamSteel';
import type { Building } from '../building/Building';
import { solveCoupling } from '../building/coupling';
import { byStorey } from '../design/overHeight';
import { beamWidth } from '../geometry/Geometry';
import { grossSection } from '../geometry/grossSection';
import { outlineProfiles } from '../geometry/Outline';
import { beamEnds, buildSkeleton, type Skeleton } from './skeleton';

export const BEAM_STIFFNESS = { diagonal: 0.15, conventional: 0.3 };

export const linearModelOptions = z.strictObject({
  pierStiffness: measure("Piers' effective EI over the gross value").positive().default(0.5),
  beamStiffness: measure(
    `Concrete beams' effective EI over the gross value; by default ${BEAM_STIFFNESS.diagonal}, or ${BEAM_STIFFNESS.conventional} if conventional`,
  )
    .positive()
    .optional(),
  shearStiffness: measure("Piers' shear modulus over Ec").positive().default(0.4),
});

/** The springs whose forces are a storey's shears. */
export interface StoreyShears {
  /** With the shear area (m²). */
  walls: { spring: LinearSpring; area: number }[];
  /** By bay or door, for all of its beams together. */
  beams: LinearSpring[];
}

/** A member's last spring is that of its shear. */
export function shearSpring({ springs }: Element): LinearSpring {
  return springs[springs.length - 1] as LinearSpring;
}

export function linearModel(
  building: Building,
  options: z.output<typeof linearModelOptions>,
): Frame & Skeleton & { shears: StoreyShears[] } {
  const layout = buildSkeleton(building);
  const { nodes, mass } = layout;
  const { modulus } = building.concrete;
  // Only a steel beam's stiffness depends on its strength.
  const strengths = building.bays.some(({ kind }) => kind === 'steel')
    ? solveCoupling(building).strengths
    : [];
  const sections = building.piers.map((pier) =>
    byStorey(outlineProfiles(pier), nodes.length - 1, (storey) => grossSection(pier, storey)),
  );
  const elements: Element[] = [];
  building.storeyHeights.forEach((_, storey) => {
    nodes[storey].forEach((node, pier) => {
      const { area, inertia, shearArea, centroid } = sections[pier][storey];
      const dx = building.piers[pier].facing * (centroid - sections[pier][0].centroid);
      const rigidity = {
        axial: modulus * area,
        bending: options.pierStiffness * modulus * inertia,
        shear: options.shearStiffness * modulus * shearArea,
      };
      elements.push(elasticBeam({ node, dx }, { node: nodes[storey + 1][pier], dx }, rigidity));
    });
    building.bays.forEach(({ kind, count, depth }, bay) => {
      const axial = modulus * count * beamWidth(building, storey, bay) * depth;
      const rigidity =
        kind === 'steel'
          ? steelBeam(building, bay, strengths[bay][storey])
          : { axial, bending: ((options.beamStiffness ?? BEAM_STIFFNESS[kind]) * axial * depth ** 2) / 12 };
      elements.push(elasticBeam(...beamEnds(layout, storey, bay), rigidity));
    });
  });
  const [piers, members] = [building.piers.length, building.piers.length + building.bays.length];
  const shears = building.storeyHeights.map((_, storey): StoreyShears => {
    const springs = elements.slice(storey * members, (storey + 1) * members).map(shearSpring);
    return {
      walls: sections.map((own, pier) => ({ spring: springs[pier], area: own[storey].shearArea })),
      beams: springs.slice(piers),
    };
  });
  return { nodes, mass, elements, shears };
}
