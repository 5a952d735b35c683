// From the design parameters n0, ρm and β to the forces on the piers and the steel in the beams.
import { inadmissible } from '@spandrel/base';
import { beamWidth, weightOf, type Building } from './Building';
import { pierSection } from './pierSection';

export interface Coupling {
  /** The total coupling shear over A fce. */
  nT: number;
  /** N0, the gravity load on one pier's base (kN). */
  gravity: number;
  /** T, the sum of all the beams' shear strengths (kN). */
  shear: number;
  /** c, the distance between the piers' centroids (m). */
  leverArm: number;
  /** The length of a diagonal (m). */
  diagonalLength: number;
  /** The steel in one diagonal, all of a floor's beams together (m²). */
  diagonalSteel: number;
}

/** Lets a design that is exactly on a bound pass, whatever the rounding. */
const ROUNDING = 1e-12;

export function couplingOf(building: Building): Coupling {
  const { n0, rhoM, beta, beam, concrete, steel, storeyHeights } = building;
  const { area, arm } = pierSection(building, 0);
  const squash = area * concrete.strength;
  if (n0 + beta * rhoM < -ROUNDING || beta > 1 + ROUNDING) {
    throw inadmissible(
      `beta = ${beta} is outside its range, from -n0/rhoM = ${(-n0 / rhoM).toPrecision(4)} to 1`,
    );
  }
  const mostN0 = weightOf(building) / (2 * squash);
  if (n0 > mostN0 + ROUNDING) {
    throw inadmissible(
      `n0 = ${n0} puts more on the piers than the building weighs; the most is ${mostN0.toPrecision(4)}`,
    );
  }
  const nT = Math.max(0, n0 + beta * rhoM);
  const rise = 2 * beam.barOffset * beam.depth;
  const diagonalLength = Math.hypot(beam.span, rise);
  const floorShear = (nT * squash) / storeyHeights.length;
  return {
    nT,
    gravity: n0 * squash,
    shear: nT * squash,
    leverArm: 2 * arm + beam.span,
    diagonalLength,
    diagonalSteel: floorShear / (2 * steel.strength * (rise / diagonalLength)),
  };
}

/** The steel in the top bars, or in the bottom bars, of all of a floor's beams (m²). */
export function tieSteel(building: Building, storey: number): number {
  const { count, tieRatio, depth } = building.beam;
  return count * tieRatio * beamWidth(building, storey) * depth;
}
