// The lognormal fragility P(collapse | x) = Φ(ln(x / median) / dispersion), fitted by maximum likelihood.
import { bisect } from '@spandrel/mechanics';
import { mean } from 'simple-statistics';
import { logNormalDensity, logNormalProbability, normalProbability } from './normal';

/** What is known of one record's collapse intensity (g): that it lies `at`, `above` or `below` a value. */
export interface Observation {
  intensity: number;
  lies: 'at' | 'above' | 'below';
}

export interface Fragility {
  median: number;
  dispersion: number;
}

/** A 95 % confidence interval. An end that the data do not bound is missing. */
export interface Interval {
  low?: number;
  high?: number;
}

export interface FittedFragility extends Fragility {
  medianInterval(): Interval;
  dispersionInterval(): Interval;
  probabilityInterval(intensity: number): Interval;
}

/** Half the 95 % point of χ² with one degree of freedom. */
const LIKELIHOOD_DROP = 3.841459 / 2;
/** The range of ln(1 / dispersion) that is searched: dispersions from 20 down to 0.001. */
const LOG_SLOPES: [number, number] = [-3, 7];
/** Intensities closer than this in their logarithm count as one. */
const SAME = 1e-3;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

export function collapseProbability({ median, dispersion }: Fragility, intensity: number): number {
  return normalProbability(Math.log(intensity / median) / dispersion);
}

/** The one peak of a function within a range, by golden sections. */
function maximise(f: (x: number) => number, [low, high]: [number, number]): { at: number; value: number } {
  let [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
  let [atLeft, atRight] = [f(left), f(right)];
  while (high - low > 1e-7) {
    if (atLeft > atRight) {
      [high, right, atRight] = [right, left, atLeft];
      atLeft = f((left = high - GOLDEN * (high - low)));
    } else {
      [low, left, atLeft] = [left, right, atRight];
      atRight = f((right = low + GOLDEN * (high - low)));
    }
  }
  return { at: left, value: atLeft };
}

/** Where a profile of the log-likelihood falls to `least`, on each side of its peak and within a range. */
function profileInterval(
  profile: (x: number) => number,
  { peak, least, range }: { peak: number; least: number; range: [number, number] },
): (number | undefined)[] {
  return range.map((end) =>
    profile(end) >= least ? undefined : bisect((x) => profile(x) >= least, [peak, end], 30)[0],
  );
}

/**
 * There is no fit unless some record is known to stand above an intensity at which another has collapsed, and collapse
 * grows more likely with intensity: otherwise the likelihood has no peak.
 */
export function fitFragility(observations: Observation[]): FittedFragility | undefined {
  const data = observations.map(({ intensity, lies }) => ({ x: Math.log(intensity), lies }));
  const stood = data.filter(({ lies }) => lies !== 'below').map(({ x }) => x);
  const fell = data.filter(({ lies }) => lies !== 'above').map(({ x }) => x);
  if (Math.max(...stood) - Math.min(...fell) < SAME) return undefined;

  // The line z = z0 + slope (x − x0) in x = ln(intensity). The log-likelihood is concave in z0 and the slope.
  function logLikelihood(x0: number, z0: number, logSlope: number): number {
    const slope = Math.exp(logSlope);
    let sum = 0;
    for (const { x, lies } of data) {
      const z = z0 + slope * (x - x0);
      sum += lies === 'at' ? logNormalDensity(z) + logSlope : logNormalProbability(lies === 'below' ? z : -z);
    }
    return sum;
  }
  const centre = mean(data.map(({ x }) => x));
  const withSlope = (logSlope: number): { at: number; value: number } => {
    const reach = 10 * (1 + Math.exp(logSlope));
    return maximise((z0) => logLikelihood(centre, z0, logSlope), [-reach, reach]);
  };
  const through = (x0: number, z0: number): number =>
    maximise((logSlope) => logLikelihood(x0, z0, logSlope), LOG_SLOPES).value;

  const best = maximise((logSlope) => withSlope(logSlope).value, LOG_SLOPES);
  if (LOG_SLOPES.some((end) => Math.abs(best.at - end) < 0.01)) return undefined;
  const dispersion = Math.exp(-best.at);
  const logMedian = centre - withSlope(best.at).at * dispersion;
  const least = best.value - LIKELIHOOD_DROP;
  const mapped = (ends: (number | undefined)[], f: (end: number) => number): Interval => {
    const [low, high] = ends.map((end) => (end === undefined ? undefined : f(end)));
    return { low, high };
  };
  return {
    median: Math.exp(logMedian),
    dispersion,
    medianInterval: () =>
      mapped(
        profileInterval((x) => through(x, 0), {
          peak: logMedian,
          least,
          range: [logMedian - 5, logMedian + 5],
        }),
        Math.exp,
      ),
    dispersionInterval: () =>
      mapped(
        profileInterval((logSlope) => withSlope(logSlope).value, {
          peak: best.at,
          least,
          range: LOG_SLOPES,
        }).toReversed(),
        (logSlope) => Math.exp(-logSlope),
      ),
    probabilityInterval(intensity) {
      const x = Math.log(intensity);
      const peak = (x - logMedian) / dispersion;
      const range: [number, number] = [Math.min(peak, 0) - 40, Math.max(peak, 0) + 40];
      const { low = 0, high = 1 } = mapped(
        profileInterval((z) => through(x, z), { peak, least, range }),
        normalProbability,
      );
      return { low, high };
    },
  };
}
