import { bisect } from '@spandrel/mechanics';
import { standardise, type Distribution } from '../schema/distribution';

/** Φ(z) = ½ + φ(z) (z + z³/3 + z⁵/15 + …). The distributions end at five deviations, where this has nine digits. */
function normalProbability(z: number): number {
  let sum = z;
  for (let term = z, n = 3; Math.abs(term) > 1e-17 * Math.abs(sum); n += 2) sum += term *= (z * z) / n;
  return 0.5 + (sum * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}

/** Gives the value below which a share of the truncated distribution lies. */
export function distributionQuantile(distribution: Distribution): (share: number) => number {
  const { from, to } = distribution;
  // The last digits depend on the machine's mathematics, and must not change a result's address.
  const rounded = (value: number): number => Math.min(to, Math.max(from, Number(value.toPrecision(7))));
  if (distribution.distribution === 'uniform') return (share) => rounded(from + share * (to - from));
  const { toStandard, fromStandard } = standardise(distribution);
  const range: [number, number] = [toStandard(from), toStandard(to)];
  const [low, high] = range.map(normalProbability);
  return (share) => {
    const [z] = bisect((z) => normalProbability(z) < low + share * (high - low), range, 44);
    return rounded(fromStandard(Number(z.toFixed(10))));
  };
}
