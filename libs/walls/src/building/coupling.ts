// From the design parameters n0, ρm and β to the forces on the piers and the strengths of the beams.
import { inadmissible } from '@spandrel/base';
import { barArea } from '../design/barFields';
import { perStorey } from '../design/overHeight';
import { shearPerBarArea } from './beamSteel';
import { weightAbove, type Building } from './Building';
import { pierSection } from './pierSection';

export interface Coupling {
  /** N0, the gravity load on each pier's base (kN). */
  gravity: number[];
  /** By bay, then by storey: the shear strength of a floor's beams together (kN). */
  strengths: number[][];
  /** T, the sum of each bay's strengths (kN). */
  shears: number[];
}

/** Lets a design that is exactly on a bound pass, whatever the rounding. */
const ROUNDING = 1e-12;

function gravityLoads(building: Building): number[] {
  const { piers, concrete } = building;
  const loads = piers.map(({ gravity }, pier) =>
    'load' in gravity ? gravity.load : gravity.n0 * pierSection(building, 0, pier).area * concrete.strength,
  );
  const [total, weight] = [loads.reduce((sum, load) => sum + load), weightAbove(building)];
  if (total <= weight * (1 + 10 * ROUNDING)) return loads;
  const [{ gravity }] = piers;
  throw inadmissible(
    'n0' in gravity && piers.every((pier) => 'n0' in pier.gravity)
      ? `n0 = ${gravity.n0} puts more on the piers than the building weighs; the most is ${((gravity.n0 * weight) / total).toPrecision(4)}`
      : `the piers carry ${total.toFixed(0)} kN, more than the building weighs, ${weight.toFixed(0)} kN`,
  );
}

/** The most coupling shear under which neither outer pier has a net tension beyond β times its steel's yield force. */
function shearFromBeta(building: Building, gravity: number[]): number {
  const { beta, steel } = building;
  const ends = [0, gravity.length - 1].map((pier) => ({
    load: gravity[pier],
    yieldForce: pierSection(building, 0, pier).steel * steel.strength,
  }));
  const least = Math.max(...ends.map(({ load, yieldForce }) => -load / yieldForce));
  if (beta < least - 100 * ROUNDING || beta > 1 + ROUNDING)
    throw inadmissible(`beta = ${beta} is outside its range, from -n0/rhoM = ${least.toPrecision(4)} to 1`);
  if (beta < least + 100 * ROUNDING) return 0;
  return Math.min(...ends.map(({ load, yieldForce }) => load + beta * yieldForce));
}

export function solveCoupling(building: Building): Coupling {
  const storeys = building.storeyHeights.length;
  const gravity = gravityLoads(building);
  const strengths = building.bays.map(({ count, bars, strength, distribution = 1 }, bay) => {
    const shares = perStorey(distribution, storeys);
    if (bars)
      return shares.map((_, storey) => count * barArea(bars, storey) * shearPerBarArea(building, bay));
    const mean = shares.reduce((sum, share) => sum + share) / storeys;
    const each = perStorey(strength ?? shearFromBeta(building, gravity) / (storeys * count), storeys);
    return shares.map((share, storey) => (count * each[storey] * share) / mean);
  });
  return {
    gravity,
    strengths,
    shears: strengths.map((floors) => floors.reduce((sum, shear) => sum + shear)),
  };
}
