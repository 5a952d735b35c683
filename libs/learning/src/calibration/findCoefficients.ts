import { badInput } from '@spandrel/base';
import { didYouMean, type Layout } from '@spandrel/study';
import { designSchema } from '@spandrel/walls';
import type { Coefficients } from './fitRule';
import type { Rule } from './parseRule';

const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron rho sigma tau upsilon phi chi psi omega';
const LETTER = new RegExp(`^(\\p{L}|${GREEK.replaceAll(' ', '|')})\\d*$`, 'iu');

/**
 * A rule's coefficients, at their starting values.
 * Only a letter, or the name of a Greek one, is taken for one unasked, so that a misspelt name is not quietly fitted.
 */
export function findCoefficients(
  { expression }: Rule,
  known: string[],
  layout: Layout,
  start: Coefficients,
): Coefficients {
  const free = expression.names.filter((name) => !known.includes(name));
  const stray = Object.keys(start).find((name) => !free.includes(name));
  if (stray)
    throw badInput(`${stray} has a starting value, but is not a coefficient of "${expression.text}".`);
  const unasked = free.filter((name) => !Object.hasOwn(start, name));
  const field = unasked.find((name) => Object.hasOwn(designSchema.shape, name));
  if (field) throw badInput(`The rule reads ${field}, which the study's design does not give.`);
  const unknown = unasked.find((name) => !LETTER.test(name));
  if (unknown) {
    const names = [...layout.outputs, ...layout.inputs].map(({ name }) => name);
    throw badInput(
      `The study has no output or field "${unknown}"${didYouMean(unknown, [...names, 'height']) || '.'} ` +
        'A coefficient is one letter or a Greek letter’s name, or is given a starting value.',
    );
  }
  return Object.fromEntries(free.map((name) => [name, Object.hasOwn(start, name) ? start[name] : 1]));
}
