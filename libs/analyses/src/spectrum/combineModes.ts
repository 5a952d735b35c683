// Peaks of linear measures under a spectrum, by the complete quadratic combination (CQC) of modes.
import { GRAVITY } from '@spandrel/base';
import type { Mode } from '@spandrel/mechanics';
import { spectralAcceleration, spectrumDamping, type Spectrum } from '@spandrel/motions';

/** Der Kiureghian's coefficient for two modes of one damping ratio, from the ratio of their frequencies. */
export function modeCorrelation(ratio: number, damping: number): number {
  const square = damping ** 2;
  return (
    (8 * square * (1 + ratio) * ratio ** 1.5) /
    ((1 - ratio ** 2) ** 2 + 4 * square * ratio * (1 + ratio) ** 2)
  );
}

export interface Excitation {
  /** The share of the mass that the modes move. */
  massShare: number;
  /** The peak of a measure that is linear in a mode's shape. */
  peak(measure: (mode: Mode) => number): number;
}

/** @param moved The mass on each freedom that the ground moves. */
function participation({ shape }: Mode, moved: Float64Array): number {
  return moved.reduce((sum, mass, i) => sum + mass * shape[i], 0);
}

/** Each mode's effective mass over the whole. */
export function massShares(modes: Mode[], moved: Float64Array): number[] {
  const whole = moved.reduce((sum, mass) => sum + mass);
  return modes.map((mode) => participation(mode, moved) ** 2 / whole);
}

export function exciteModes(modes: Mode[], moved: Float64Array, spectrum: Spectrum): Excitation {
  const participations = modes.map((mode) => participation(mode, moved));
  const amplitudes = modes.map(
    ({ frequency }, n) =>
      (participations[n] * GRAVITY * spectralAcceleration(spectrum, (2 * Math.PI) / frequency)) /
      frequency ** 2,
  );
  const correlations = modes.map((first) =>
    modes.map((second) => modeCorrelation(second.frequency / first.frequency, spectrumDamping(spectrum))),
  );
  return {
    massShare: massShares(modes, moved).reduce((sum, share) => sum + share),
    peak(measure) {
      const peaks = modes.map((mode, n) => amplitudes[n] * measure(mode));
      let sum = 0;
      peaks.forEach((peak, m) => peaks.forEach((other, n) => (sum += correlations[m][n] * peak * other)));
      return Math.sqrt(Math.max(sum, 0));
    },
  };
}
