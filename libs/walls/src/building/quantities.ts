import { beamWidth } from '../geometry/Geometry';
import { beamSteelVolume, tieSteel } from './beamSteel';
import type { Building } from './Building';
import { solveCoupling } from './coupling';
import { pierSection } from './pierSection';

function total(
  { storeyHeights, piers, bays }: Building,
  pierArea: (storey: number, pier: number) => number,
  beamVolume: (storey: number, bay: number) => number,
): number {
  let sum = 0;
  storeyHeights.forEach((height, storey) => {
    for (let pier = 0; pier < piers.length; pier++) sum += height * pierArea(storey, pier);
    for (let bay = 0; bay < bays.length; bay++) sum += beamVolume(storey, bay);
  });
  return sum;
}

/** Of the piers and beams (m³). */
export function concreteVolume(building: Building): number {
  return total(
    building,
    (storey, pier) => pierSection(building, storey, pier).area,
    (storey, bay) => {
      const { kind, count, depth, span } = building.bays[bay];
      return kind === 'steel' ? 0 : count * beamWidth(building, storey, bay) * depth * span;
    },
  );
}

/** The piers' vertical bars, and the beams' bars or sections (t). Hoops and horizontal web bars are left out. */
export function steelMass(
  building: Building,
  { anchorage, density }: { anchorage: number; density: number },
  { strengths } = solveCoupling(building),
): number {
  const beamVolume = (storey: number, bay: number): number =>
    beamSteelVolume(building, bay, {
      shear: strengths[bay][storey],
      tie: tieSteel(building, storey, bay),
      anchorage,
    });
  return density * total(building, (storey, pier) => pierSection(building, storey, pier).steel, beamVolume);
}
