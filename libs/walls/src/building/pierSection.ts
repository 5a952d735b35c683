import { inadmissible } from '@spandrel/base';
import type { Band } from '@spandrel/mechanics';
import type { Building } from './Building';

/** The left pier's section at one storey, in m. Positions run from its centroid toward the leg tips. */
export interface PierSection {
  area: number;
  inertia: number;
  shearArea: number;
  /** From the centroid to the leg tips. */
  arm: number;
  flange: Band;
  /** Both legs together: the boundary zone at the root, the web, and the boundary zone at the tip. */
  legs: Band[];
}

/** ρ: the piers' vertical steel over their area, the same at every height. */
export function steelRatioOf({ rhoM, concrete, steel }: Building): number {
  return (rhoM * concrete.strength) / steel.strength;
}

/** The steel ratio of the boundary zones, which take whatever the webs do not. */
function boundaryRatioOf(building: Building): number {
  const { webRatio, boundaryShare } = building.pier;
  const ratio = webRatio + (steelRatioOf(building) - webRatio) / (2 * boundaryShare);
  if (ratio < 0) throw inadmissible(`rhoM = ${building.rhoM} is less steel than the webs alone hold`);
  if (ratio >= 1)
    throw inadmissible(`rhoM = ${building.rhoM} is more steel than the boundary zones can hold`);
  return ratio;
}

export function pierSection(building: Building, storey: number): PierSection {
  const { flange, leg, thicknesses, webRatio, boundaryShare } = building.pier;
  const t = thicknesses[storey];
  const root = -(leg * leg) / (flange + 2 * leg);
  const boundaryRatio = boundaryRatioOf(building);
  const cuts = [0, boundaryShare, 1 - boundaryShare, 1].map((share) => root + share * leg);
  const legs = [boundaryRatio, webRatio, boundaryRatio].map((steelRatio, i) => ({
    from: cuts[i],
    to: cuts[i + 1],
    width: 2 * t,
    steelRatio,
  }));
  const flangeBand = {
    from: root - t / 2,
    to: root + t / 2,
    width: flange,
    steelRatio: steelRatioOf(building),
  };
  return {
    area: t * (flange + 2 * leg),
    inertia: [flangeBand, ...legs].reduce(
      (sum, { from, to, width }) => sum + (width * (to ** 3 - from ** 3)) / 3,
      0,
    ),
    shearArea: 2 * leg * t,
    arm: root + leg,
    flange: flangeBand,
    legs,
  };
}

/** The same band in the right pier. */
export function mirrored(band: Band): Band {
  return { ...band, from: -band.to, to: -band.from };
}
