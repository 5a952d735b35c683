// The equivalent lateral force of IBC 2000, for a building of walls.
import { spectralAcceleration, type Spectrum } from '@spandrel/motions';
import { spectrumPlateau } from '../spectrumPlateau';
import type { ContinuumOptions } from './options';

export interface Seismic {
  spectrum: Spectrum;
  /** m */
  height: number;
  /** kN */
  weight: number;
}

/** kN */
export function codeBaseShear(
  { spectrum, height, weight }: Seismic,
  { responseModification, importance }: ContinuumOptions,
): number {
  const plateau = spectrumPlateau(spectrum);
  const period = 1.2 * 0.0488 * height ** 0.75;
  const acceleration = period < plateau.end ? plateau.acceleration : spectralAcceleration(spectrum, period);
  return Math.max(acceleration / responseModification, 0.044 * plateau.acceleration) * importance * weight;
}
