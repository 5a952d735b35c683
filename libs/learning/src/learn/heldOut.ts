// Judges a model by what it said of examples that it had not seen.
import { median, quantile, variance } from 'simple-statistics';
import type { Estimate } from '../Estimate';
import type { Belief } from '../models/Regressor';
import { restore, type TargetScale } from '../models/scales';

export const FOLDS = 5;
const COVERAGE = 0.9;
/** The standard deviations, each way, that hold that share of a normal variable. */
export const NORMAL_WIDTH = 1.645;
/** So many held-out cases count for as much as the model's own estimate of its error. */
const EVEN_TRUST = 60;

export interface HeldOut extends Belief {
  fold: number;
  /** Standardised, like the belief. */
  truth: number;
}

export interface Scores {
  /** As a fraction of the actual value. */
  medianError: number;
  /** The share of the variance explained, of logarithms where the model works on those. */
  r2: number;
  /** The share of actual values inside the 90 % band. */
  coverage: number;
}

/**
 * The half-width of the 90 % band, in the model's standard deviations: the conformal quantile of its misses.
 * The tail of a few misses is erratic, so the width is drawn up to half way towards the model's own.
 */
export function bandWidth(cases: HeldOut[]): number {
  const misses = cases.map(({ mean, sd, truth }) => Math.abs(truth - mean) / sd);
  const rank = COVERAGE * (cases.length + 1) - 1;
  const observed = quantile(misses, Math.min(1, rank / (cases.length - 1)));
  const trust = Math.max(0.5, cases.length / (cases.length + EVEN_TRUST));
  return observed ** trust * NORMAL_WIDTH ** (1 - trust);
}

export function predictionBand(scale: TargetScale, { mean, sd }: Belief, width: number): Estimate {
  return {
    value: restore(scale, mean),
    low: restore(scale, mean - width * sd),
    high: restore(scale, mean + width * sd),
  };
}

/** Each case's band, with a width that its own fold had no part in. */
export function heldOutBands(scale: TargetScale, cases: HeldOut[]): Estimate[] {
  const widths = Array.from({ length: FOLDS }, (_, own) =>
    bandWidth(cases.filter(({ fold }) => fold !== own)),
  );
  return cases.map((each) => predictionBand(scale, each, widths[each.fold]));
}

export function meanSquareError(cases: HeldOut[]): number {
  return cases.reduce((sum, { mean, truth }) => sum + (truth - mean) ** 2, 0) / cases.length;
}

export function scoreModel(scale: TargetScale, cases: HeldOut[], actual: number[]): Scores {
  const bands = heldOutBands(scale, cases);
  const errors = bands.map(({ value }, i) => Math.abs(value / actual[i] - 1));
  return {
    medianError: median(errors.filter((_, i) => actual[i] !== 0)),
    r2: 1 - meanSquareError(cases) / variance(cases.map(({ truth }) => truth)),
    coverage: bands.filter(({ low, high }, i) => low <= actual[i] && actual[i] <= high).length / cases.length,
  };
}
