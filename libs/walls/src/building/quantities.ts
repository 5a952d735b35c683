import { beamWidth, type Building } from './Building';
import { couplingOf, tieSteel } from './coupling';
import { pierSection, steelRatioOf } from './pierSection';

function sumOverStoreys(building: Building, amount: (storey: number) => number): number {
  return building.storeyHeights.reduce((sum, _, storey) => sum + amount(storey), 0);
}

function pierVolume(building: Building): number {
  return sumOverStoreys(
    building,
    (storey) => 2 * pierSection(building, storey).area * building.storeyHeights[storey],
  );
}

/** Of the piers and beams (m³). */
export function concreteVolume(building: Building): number {
  const { count, depth, span } = building.beam;
  return (
    pierVolume(building) +
    sumOverStoreys(building, (storey) => count * beamWidth(building, storey) * depth * span)
  );
}

/** The piers' vertical bars and the beams' diagonals and ties (t). Hoops and horizontal web bars are left out. */
export function steelMass(
  building: Building,
  { anchorage, density }: { anchorage: number; density: number },
): number {
  const { diagonalSteel, diagonalLength } = couplingOf(building);
  const beams = sumOverStoreys(
    building,
    (storey) =>
      2 * diagonalSteel * (diagonalLength + 2 * anchorage) +
      2 * tieSteel(building, storey) * (building.beam.span + 2 * anchorage),
  );
  return density * (steelRatioOf(building) * pierVolume(building) + beams);
}
