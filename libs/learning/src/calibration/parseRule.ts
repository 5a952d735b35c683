import { badInput, parseExpression, type Expression } from '@spandrel/base';

export interface Rule {
  /** An output, or one at a level, as pierShear@mce. */
  output: string;
  /** Whether the rule is a bound from above, as for a demand, or from below, as for a strength. */
  upper: boolean;
  expression: Expression;
}

/** Reads `output <= expression`. `=` means the same, and `>=` makes a lower bound. */
export function parseRule(text: string): Rule {
  const [, output, relation, expression] =
    /^\s*([\w.]+(?:@[^<>=≤≥]*[^<>=≤≥\s])?)\s*(<=|>=|==|[=<>≤≥])(.+)$/s.exec(text) ?? [];
  if (!output)
    throw badInput(
      `Cannot read the rule "${text}". Write the output, then <= or >=, then an expression: "pierShear <= a * momentCapacity / height".`,
    );
  return { output, upper: !/[>≥]/.test(relation), expression: parseExpression(expression.trim()) };
}
