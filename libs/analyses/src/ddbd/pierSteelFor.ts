import { inadmissible } from '@spandrel/base';
import { pierSection, type Building } from '@spandrel/walls';
import { mechanismOptions, solveMechanism } from '../capacity/mechanism';
import { reinforced, type EqualPier } from './DesignTask';

const MOST_BOUNDARY_RATIO = 0.04;
const strainLimits = mechanismOptions.parse({});

/**
 * The least ρm that gives the wall an overturning strength (kN·m), with beams of a strength (kN). It is never so
 * little that the boundary zones have less than the webs, or that the beams pull a pier into yield.
 */
export function pierSteelFor(
  building: Building,
  pier: EqualPier,
  { moment, beamStrength }: { moment: number; beamStrength: number },
): { rhoM: number; isLeast: boolean } {
  const { concrete, steel, bays, storeyHeights } = building;
  const squash = pier.area * concrete.strength;
  const withSteel = (rhoM: number): Building => reinforced(building, { rhoM, beamStrength });
  const surplus = (rhoM: number): number => solveMechanism(withSteel(rhoM), strainLimits).moment / moment - 1;
  const tooMuch = (): Error =>
    inadmissible(`the piers need more than ${100 * MOST_BOUNDARY_RATIO} % of steel in their boundary zones`);

  // The boundary zones' ratio is linear in ρm.
  const ofWebs = (pier.webSteel * steel.strength) / squash + 1e-9;
  const [atWebs, beyond] = [0, 1e-4].map((more) => pierSection(withSteel(ofWebs + more), 0).boundary.ratio);
  let most = ofWebs + (1e-4 * (MOST_BOUNDARY_RATIO - atWebs)) / (beyond - atWebs);
  const tension = beamStrength * bays[0].count * storeyHeights.length - pier.gravity;
  const least = Math.max(ofWebs, tension / squash);
  if (least > most) throw tooMuch();
  const lack = surplus(least);
  if (lack >= 0) return { rhoM: least, isLeast: true };
  let excess = surplus(most);
  if (excess < 0) throw tooMuch();
  // Strength is nearly linear in steel, so false position needs few steps.
  for (let i = 0; i < 50 && Math.abs(excess) > 1e-9; i++) {
    most = least + ((most - least) * lack) / (lack - excess);
    excess = surplus(most);
  }
  return { rhoM: most, isLeast: false };
}
