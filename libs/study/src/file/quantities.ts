import { badInput, isSpandrelError, parseQuantity, type Field } from '@spandrel/base';
import { cachedExpression } from '../formulas/cachedExpression';

/** A quantity in the field's unit; anything else is left for the schema to judge. */
export function readQuantity(value: unknown, unit: string): unknown {
  return typeof value === 'string' ? (parseQuantity(value, unit) ?? value) : value;
}

/** Text for a numeric field, as a number in the field's unit or else as a well-formed expression. */
export function numberOrExpression(
  text: string,
  { unit }: Pick<Field, 'unit'>,
  bareUnit = unit,
): number | string {
  if (/^[-+]?[\d.]+,\d/.test(text)) throw badInput(`write "${text}" with a decimal point and no comma`);
  try {
    const number = parseQuantity(text, unit, bareUnit);
    if (number !== undefined) return number;
  } catch (error) {
    // 2e3 * x also starts with a number and a letter.
    if (!isSpandrelError(error) || !/^[\d.]+e[-+]?\d+\s*[-+*/^]/i.test(text)) throw error;
  }
  return cachedExpression(text).text;
}
