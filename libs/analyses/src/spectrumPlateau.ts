import { spectralAcceleration, type Spectrum } from '@spandrel/motions';

/** s */
const LONGEST = 4;
const PERIODS = Array.from({ length: 100 * LONGEST }, (_, i) => (i + 1) / 100);

/**
 * A spectrum's greatest acceleration (g), and the period Tc (s) at which that meets its greatest velocity.
 * For a code's spectrum these are its plateau and the plateau's end.
 */
export function spectrumPlateau(spectrum: Spectrum): { acceleration: number; end: number } {
  // A site's table must reach down to 0.2 s, where the plateau lies.
  const periods =
    spectrum.code === 'site'
      ? [0.2, ...spectrum.points.map(([period]) => period).filter((period) => period <= LONGEST)]
      : PERIODS;
  const accelerations = periods.map((period) => spectralAcceleration(spectrum, period));
  const acceleration = Math.max(...accelerations);
  return { acceleration, end: Math.max(...accelerations.map((sa, i) => sa * periods[i])) / acceleration };
}
