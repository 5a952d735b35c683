// The mean annual rate of collapse: a site's hazard curve, averaged over the building's collapse intensity.
import type { Fragility } from './fragility';
import { logNormalProbability } from './normal';

/** Pairs of an intensity (g) and the annual rate at which it is exceeded, by rising intensity. */
export type HazardCurve = number[][];

/** ln(Φ(to) − Φ(from)), worked in the lower tail, where Φ keeps its digits. */
function logShare(from: number, to: number): number {
  if (from > 0) return logShare(-to, -from);
  const upper = to === Infinity ? 0 : logNormalProbability(to);
  return from === -Infinity ? upper : upper + Math.log1p(-Math.exp(logNormalProbability(from) - upper));
}

/**
 * The curve is straight between its points on logarithmic axes, and its end pieces are continued. Each piece,
 * λ = λ1 (x / x1)^−k, then has a closed integral. `extrapolated` is the share of the rate from beyond the points.
 */
export function annualRate(
  { median, dispersion }: Fragility,
  curve: HazardCurve,
): { rate: number; extrapolated: number } {
  const z = curve.map(([intensity]) => Math.log(intensity / median) / dispersion);
  function integral(piece: number, from: number, to: number): number {
    const [[x1, rate1], [x2, rate2]] = [curve[piece], curve[piece + 1]];
    const shift = (dispersion * Math.log(rate1 / rate2)) / Math.log(x2 / x1);
    return rate1 * Math.exp(shift * z[piece] + shift ** 2 / 2 + logShare(from + shift, to + shift));
  }
  const last = curve.length - 1;
  const within = z.slice(1).reduce((sum, to, piece) => sum + integral(piece, z[piece], to), 0);
  const beyond = integral(0, -Infinity, z[0]) + integral(last - 1, z[last], Infinity);
  return { rate: within + beyond, extrapolated: beyond / (within + beyond) };
}
