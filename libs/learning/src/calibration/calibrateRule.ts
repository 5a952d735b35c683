import { badInput, located, seededRandom } from '@spandrel/base';
import type { Values } from '@spandrel/study';
import { mean, sampleStandardDeviation, shuffle } from 'simple-statistics';
import type { Estimate } from '../Estimate';
import { FOLDS } from '../learn/heldOut';
import { fitRule, ruleValue, type Case, type Coefficients } from './fitRule';
import { parseRule, type Rule } from './parseRule';

const MOST_WORST = 5;
const QUOTED_DIGITS = [4, 5, 6, 8];
/** The fitted rule passes through some cases, which rounding must not turn into exceedances. */
const ROUNDING = 1e-6;

export interface PlacedCase extends Case {
  position: number;
  values: Values;
  record?: string;
}

interface Task {
  /** The rule. */
  text: string;
  cases: PlacedCase[];
  start: Coefficients;
  probability: number;
  seed: number;
}

export interface Fit {
  coefficients: Coefficients;
  /** Those to quote: rounded to the safe side, so that the rule holds in no fewer runs. */
  rounded: Coefficients;
  variants: number;
  runs: number;
  /** The mean of the actual value over the rule's, and its coefficient of variation. */
  bias: number;
  scatter: number;
  /** The share of runs in which the rule holds. */
  coverage: number;
  /** The same, with each variant judged by coefficients that were fitted without it. */
  heldOutCoverage: Estimate;
  worst: (Omit<PlacedCase, 'known'> & { rule: number })[];
}

/** Wilson's 95 % interval for a share of `count` independent cases. */
function shareWithInterval(value: number, count: number): Estimate {
  const k = 1.96 ** 2 / count;
  const half = Math.sqrt(k * value * (1 - value) + (k * k) / 4);
  const end = (sign: number): number => Math.min(1, Math.max(0, (value + k / 2 + sign * half) / (1 + k)));
  return { value, low: end(-1), high: end(1) };
}

const variantsIn = (cases: PlacedCase[]): number[] => [...new Set(cases.map(({ position }) => position))];

/** By how much a case breaks the rule, as a fraction of the rule's value. */
function exceedance(rule: Rule, each: Case, coefficients: Coefficients): number {
  const value = ruleValue(rule, each, coefficients);
  return ((rule.upper ? 1 : -1) * (each.actual - value)) / (Math.abs(value) || Number.MIN_VALUE);
}

function holding(rule: Rule, cases: Case[], coefficients: Coefficients): number {
  return cases.filter((each) => exceedance(rule, each, coefficients) <= ROUNDING).length;
}

/** The numbers of so many digits on either side of a value; one alone if it is the value but for the fit's noise. */
function roundings(value: number, digits: number): number[] {
  const nearest = Number(value.toPrecision(digits));
  if (Math.abs(nearest - value) <= 1e-8 * Math.abs(value)) return [nearest];
  const step = 10 ** (Math.floor(Math.log10(Math.abs(value))) - digits + 1);
  return [Math.floor, Math.ceil].map((round) => Number((step * round(value / step)).toPrecision(digits)));
}

/** A coefficient that helps some cases and harms others has no safe side, and then more digits are kept. */
function roundSafely(rule: Rule, cases: Case[], exact: Coefficients): Coefficients {
  const safety = (name: string, value: number): number =>
    (rule.upper ? 1 : -1) * mean(cases.map((each) => ruleValue(rule, each, { ...exact, [name]: value })));
  for (const digits of QUOTED_DIGITS) {
    const rounded = Object.fromEntries(
      Object.entries(exact).map(([name, value]) => {
        const [down, up = down] = roundings(value, digits);
        return [name, safety(name, up) >= safety(name, down) ? up : down];
      }),
    );
    if (holding(rule, cases, rounded) >= holding(rule, cases, exact)) return rounded;
  }
  return exact;
}

function checkStart(rule: Rule, { cases, start }: Task): void {
  const [needed, variants] = [Object.keys(start).length + 2, variantsIn(cases).length];
  if (variants < needed)
    throw badInput(`This rule needs results from ${needed} variants or more, and there are ${variants}.`);
  const broken = located({ prefix: 'Cannot work out the rule' }, () =>
    cases.find((each) => !Number.isFinite(ruleValue(rule, each, start))),
  );
  if (!broken) return;
  const given = Object.entries({ ...broken.known, ...start }).map(([name, value]) => `${name} = ${value}`);
  throw badInput(
    `"${rule.expression.text}" gives ${ruleValue(rule, broken, start)} for variant ${broken.position + 1}, with ${given.join(', ')}.`,
  );
}

/**
 * A variant's records share a fold: they are alike, and would vouch for each other.
 * A fold is not judged if the others cannot fix the coefficients without it.
 */
function heldOutCoverage(rule: Rule, { cases, start, probability, seed }: Task): Estimate | undefined {
  const variants = shuffle(variantsIn(cases), seededRandom(seed));
  const folds = new Map(variants.map((position, i) => [position, i % FOLDS]));
  let judged: PlacedCase[] = [];
  let held = 0;
  for (let fold = 0; fold < Math.min(FOLDS, variants.length); fold++) {
    const [seen, unseen] = [false, true].map((own) =>
      cases.filter(({ position }) => (folds.get(position) === fold) === own),
    );
    const coefficients = fitRule(rule, seen, start, probability);
    if (!coefficients) continue;
    judged = judged.concat(unseen);
    held += holding(rule, unseen, coefficients);
  }
  return judged.length ? shareWithInterval(held / judged.length, variantsIn(judged).length) : undefined;
}

export function calibrateRule(task: Task): Fit {
  const { text, cases, start, probability } = task;
  const rule = parseRule(text);
  checkStart(rule, task);
  const coefficients = fitRule(rule, cases, start, probability);
  const heldOut = coefficients && heldOutCoverage(rule, { ...task, start: coefficients });
  if (!heldOut)
    throw badInput(
      `These results cannot fix ${Object.keys(start).join(' and ')} in "${rule.expression.text}": a coefficient has no effect, ` +
        'or the same effect as another. Drop one, vary what it multiplies, or start from other values.',
    );
  const ratios = cases
    .map((each) => each.actual / ruleValue(rule, each, coefficients))
    .filter(Number.isFinite);
  if (ratios.length < 2) throw badInput(`"${rule.expression.text}" is zero for these results.`);
  return {
    coefficients,
    rounded: roundSafely(rule, cases, coefficients),
    variants: variantsIn(cases).length,
    runs: cases.length,
    bias: mean(ratios),
    scatter: sampleStandardDeviation(ratios) / Math.abs(mean(ratios)),
    coverage: holding(rule, cases, coefficients) / cases.length,
    heldOutCoverage: heldOut,
    worst: cases
      .map((each) => ({ each, excess: exceedance(rule, each, coefficients) }))
      .sort((a, b) => b.excess - a.excess)
      .slice(0, MOST_WORST)
      .map(({ each }) => {
        const { known, ...place } = each;
        return { ...place, rule: ruleValue(rule, each, coefficients) };
      }),
  };
}
