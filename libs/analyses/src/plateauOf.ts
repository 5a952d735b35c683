import { spectralAcceleration, type Spectrum } from '@spandrel/motions';

const PERIODS = Array.from({ length: 400 }, (_, i) => (i + 1) / 100);

/**
 * A spectrum's greatest acceleration (g), and the period Tc (s) at which that meets its greatest velocity.
 * For a code's spectrum these are its plateau and the plateau's end.
 */
export function plateauOf(spectrum: Spectrum): { acceleration: number; end: number } {
  const accelerations = PERIODS.map((period) => spectralAcceleration(spectrum, period));
  const acceleration = Math.max(...accelerations);
  return { acceleration, end: Math.max(...accelerations.map((sa, i) => sa * PERIODS[i])) / acceleration };
}
