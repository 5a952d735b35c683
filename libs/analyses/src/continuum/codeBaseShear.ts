// The equivalent lateral force of IBC 2000, for a building of walls.
import { spectralAcceleration, type Spectrum } from '@spandrel/motions';
import { plateauOf } from '../plateauOf';
import type { ContinuumOptions } from './options';

/** kN, for a height in m and a weight in kN. */
export function codeBaseShear(
  spectrum: Spectrum,
  { height, weight }: { height: number; weight: number },
  { responseModification, importance }: ContinuumOptions,
): number {
  const plateau = plateauOf(spectrum);
  const period = 1.2 * 0.0488 * height ** 0.75;
  const acceleration = period < plateau.end ? plateau.acceleration : spectralAcceleration(spectrum, period);
  return Math.max(acceleration / responseModification, 0.044 * plateau.acceleration) * importance * weight;
}
