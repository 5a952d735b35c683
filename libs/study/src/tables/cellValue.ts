import { badInput, convert, type Field, type Value } from '@spandrel/base';
import { numberOrExpression } from '../file/quantities';
import { cachedExpression } from '../formulas/cachedExpression';
import { findUnstorable } from '../unstorable';

export interface TableColumn {
  field: Field;
  /** The unit of the column's bare numbers, and its size in the field's unit. */
  bareUnit: string;
  factor: number;
}

/** An error, a list or a mark for a missing value, which must not be taken for an expression. */
const NO_NUMBER = /^[#[]|^(nan|[-+]?inf(inity)?|n\/?a|null|none|[-–—])$/i;
const TRUTHS = new Map(Object.entries({ true: true, yes: true, 1: true, false: false, no: false, 0: false }));

/** A table's cell as a value of its column's field. `plain` rewrites a number with a decimal point. */
export function cellValue(
  cell: Value,
  { field, bareUnit, factor }: TableColumn,
  plain: (text: string) => string,
): Value {
  // Fixed-width exports pad text with zeros, which the database cannot hold.
  const text = String(cell).replace(/^\0+|(?<!\0)\0+$/g, '');
  const unstorable = findUnstorable(text);
  if (unstorable) throw badInput(unstorable.cause);
  const word = (field.choices ?? field.words)?.find((each) => each.toLowerCase() === text.toLowerCase());
  if (word !== undefined || field.type === 'string') return word ?? text;
  if (field.type === 'boolean') return TRUTHS.get(text.toLowerCase()) ?? text;
  if (typeof cell === 'number') return convert(cell, factor);
  if (NO_NUMBER.test(text)) throw badInput(`expected a number, found ${text}`);
  const value = numberOrExpression(plain(text), field, bareUnit);
  if (typeof value === 'number') return value;
  // A date or a range, such as 1/2/2024 or 10-12, is not arithmetic.
  if (cachedExpression(value).names.length === 0) throw badInput(`expected a number, found "${text}"`);
  return value;
}
