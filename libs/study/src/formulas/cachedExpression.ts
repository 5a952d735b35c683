import { parseExpression, type Expression } from '@spandrel/base';
import { LRUCache } from 'lru-cache';

const parsed = new LRUCache<string, Expression>({ max: 10_000 });

/** Definitions and layouts hold expressions as text, which is parsed once and not for every variant. */
export function cachedExpression(text: string): Expression {
  let expression = parsed.get(text);
  if (!expression) parsed.set(text, (expression = parseExpression(text)));
  return expression;
}
