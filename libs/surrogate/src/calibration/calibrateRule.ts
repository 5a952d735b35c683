import { badInput, seededRandom } from '@spandrel/base';
import type { Values } from '@spandrel/study';
import { mean, sampleStandardDeviation, shuffle } from 'simple-statistics';
import type { Estimate } from '../Estimate';
import { FOLDS } from '../learn/heldOut';
import { fitRule, ruleValue, type Case, type Coefficients } from './fitRule';
import { parseRule } from './parseRule';

const MOST_WORST = 5;
/** The fitted rule passes through some cases, which rounding must not turn into exceedances. */
const ROUNDING = 1e-6;

export interface PlacedCase extends Case {
  position: number;
  values: Values;
  record?: string;
}

export interface Fit {
  coefficients: Coefficients;
  variants: number;
  runs: number;
  /** The mean of the actual value over the rule's, and its coefficient of variation. */
  bias: number;
  scatter: number;
  /** The share of runs in which the rule holds. */
  coverage: number;
  /** The same, with each variant judged by coefficients that were fitted without it. */
  heldOutCoverage: Estimate;
  worst: { position: number; values: Values; record?: string; actual: number; rule: number }[];
}

/** Wilson's 95 % interval for a share of `count` independent cases. */
function shareWithInterval(value: number, count: number): Estimate {
  const k = 1.96 ** 2 / count;
  const half = Math.sqrt(k * value * (1 - value) + (k * k) / 4);
  const end = (sign: number): number => Math.min(1, Math.max(0, (value + k / 2 + sign * half) / (1 + k)));
  return { value, low: end(-1), high: end(1) };
}

export function calibrateRule({
  text,
  cases,
  start,
  probability,
  seed,
}: {
  text: string;
  cases: PlacedCase[];
  start: Coefficients;
  probability: number;
  seed: number;
}): Fit {
  const rule = parseRule(text);
  const positions = shuffle([...new Set(cases.map(({ position }) => position))], seededRandom(seed));
  const needed = Object.keys(start).length + 2;
  if (positions.length < needed)
    throw badInput(
      `This rule needs results from ${needed} variants or more, and there are ${positions.length}.`,
    );
  const broken = cases.find((each) => !Number.isFinite(ruleValue(rule, each, start)));
  if (broken)
    throw badInput(
      `"${rule.expression.text}" gives ${ruleValue(rule, broken, start)} for variant ${broken.position}, ` +
        `with ${Object.entries({ ...broken.known, ...start })
          .map(([name, value]) => `${name} = ${value}`)
          .join(', ')}.`,
    );

  /** By how much a case breaks the rule, as a fraction of the rule's value. */
  function excess(each: Case, coefficients: Coefficients): number {
    const value = ruleValue(rule, each, coefficients);
    return ((rule.upper ? 1 : -1) * (each.actual - value)) / (Math.abs(value) || Number.MIN_VALUE);
  }
  const holding = (some: Case[], coefficients: Coefficients): number =>
    some.filter((each) => excess(each, coefficients) <= ROUNDING).length;

  const coefficients = fitRule(rule, cases, start, probability);
  // A variant's records share a fold. They are alike, and would vouch for each other.
  const folds = new Map(positions.map((position, i) => [position, i % FOLDS]));
  let heldOut = 0;
  for (let fold = 0; fold < Math.min(FOLDS, positions.length); fold++) {
    const [seen, unseen] = [false, true].map((own) =>
      cases.filter(({ position }) => (folds.get(position) === fold) === own),
    );
    heldOut += holding(unseen, fitRule(rule, seen, coefficients, probability));
  }
  const ratios = cases
    .map((each) => each.actual / ruleValue(rule, each, coefficients))
    .filter(Number.isFinite);
  if (ratios.length < 2) throw badInput(`"${rule.expression.text}" is zero for these results.`);
  return {
    coefficients,
    variants: positions.length,
    runs: cases.length,
    bias: mean(ratios),
    scatter: sampleStandardDeviation(ratios) / Math.abs(mean(ratios)),
    coverage: holding(cases, coefficients) / cases.length,
    heldOutCoverage: shareWithInterval(heldOut / cases.length, positions.length),
    worst: cases
      .map((each) => ({ each, excess: excess(each, coefficients) }))
      .sort((a, b) => b.excess - a.excess)
      .slice(0, MOST_WORST)
      .map(({ each }) => {
        const { known, ...place } = each;
        return { ...place, rule: ruleValue(rule, each, coefficients) };
      }),
  };
}
