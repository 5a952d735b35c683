// How a coupled wall is bent when its base yields.
import { floorLevels, type Building } from '@spandrel/walls';

export interface YieldShape {
  /** Hcf (m), where the piers' moment changes sign. */
  contraflexure: number;
  /** m, at an elevation. */
  displacement(z: number): number;
  slope(z: number): number;
}

/** The moment at the base and at each floor of forces at the floors. */
export function overturningMoments(levels: number[], forces: number[]): number[] {
  return levels.map((z) => forces.reduce((sum, force, i) => sum + force * Math.max(0, levels[i + 1] - z), 0));
}

/** Under forces in proportion to mass × height, with equally strong beams; the roof, if the sign never changes. */
function findContraflexure(building: Building, couplingRatio: number): number {
  const levels = floorLevels(building);
  const n = levels.length - 1;
  const moments = overturningMoments(
    levels,
    building.floorMasses.map((mass, i) => mass * levels[i + 1]),
  );
  const inPiers = moments.map((moment, i) => moment - couplingRatio * moments[0] * (1 - i / n));
  const above = inPiers.findIndex((moment) => moment <= 0);
  const share = inPiers[above - 1] / (inPiers[above - 1] - inPiers[above]);
  return levels[above - 1] + share * (levels[above] - levels[above - 1]);
}

/** The curvature falls evenly from `curvature` (1/m) at the base to nothing at Hcf. */
export function solveYieldShape(
  building: Building,
  { couplingRatio, curvature }: { couplingRatio: number; curvature: number },
): YieldShape {
  const Hcf = findContraflexure(building, couplingRatio);
  return {
    contraflexure: Hcf,
    displacement: (z) =>
      curvature * (z < Hcf ? z ** 2 / 2 - z ** 3 / (6 * Hcf) : (Hcf * z) / 2 - Hcf ** 2 / 6),
    slope: (z) => curvature * (z < Hcf ? z - z ** 2 / (2 * Hcf) : Hcf / 2),
  };
}
