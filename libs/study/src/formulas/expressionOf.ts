import { parseExpression, type Expression } from '@spandrel/base';

const MOST_KEPT = 10_000;
const parsed = new Map<string, Expression>();

/** Definitions and layouts hold expressions as text, which is parsed once and not for every variant. */
export function expressionOf(text: string): Expression {
  let expression = parsed.get(text);
  if (!expression) {
    if (parsed.size >= MOST_KEPT) parsed.clear();
    parsed.set(text, (expression = parseExpression(text)));
  }
  return expression;
}
