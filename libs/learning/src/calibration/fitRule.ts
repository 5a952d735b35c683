import { badInput, type Value } from '@spandrel/base';
import { fitLeastSquares, fitQuantile, identifiable, type Residuals } from './fitQuantile';
import type { Rule } from './parseRule';

/** One variant under one record. */
export interface Case {
  actual: number;
  /** The values of the rule's names, other than its coefficients. */
  known: Record<string, Value>;
}

export type Coefficients = Record<string, number>;

export function ruleValue({ expression }: Rule, { known }: Case, coefficients: Coefficients): number {
  const value = expression.evaluate((name) =>
    Object.hasOwn(known, name) ? known[name] : coefficients[name],
  );
  if (typeof value !== 'number')
    throw badInput(`"${expression.text}" must give a number, and gives ${value}.`);
  return value;
}

/**
 * The coefficients at which the rule holds with a probability, by quantile regression.
 * Where the output and the rule are positive it works on logarithms, so that large and small buildings count alike.
 * There are none if the cases cannot tell the coefficients apart.
 */
export function fitRule(
  rule: Rule,
  cases: Case[],
  start: Coefficients,
  probability: number,
): Coefficients | undefined {
  const names = Object.keys(start);
  if (names.length === 0) return start;
  const named = (values: number[]): Coefficients =>
    Object.fromEntries(names.map((name, c) => [name, values[c]]));
  const residuals =
    (miss: (actual: number, value: number) => number): Residuals =>
    (values) => {
      const coefficients = named(values);
      return cases.map((each) => miss(each.actual, ruleValue(rule, each, coefficients)));
    };
  const plain = residuals((actual, value) => actual - value);
  const logarithmic = residuals((actual, value) => Math.log(actual) - Math.log(value));
  const suits = (values: number[]): boolean => logarithmic(values).every(Number.isFinite);

  const first = Object.values(start);
  const central = fitLeastSquares(suits(first) ? logarithmic : plain, first);
  const chosen = suits(central) ? logarithmic : plain;
  if (!identifiable(chosen, central)) return undefined;
  return named(fitQuantile(chosen, central, rule.upper ? probability : 1 - probability));
}
