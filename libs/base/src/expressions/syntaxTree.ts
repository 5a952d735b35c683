// jsep, taught the arithmetic that engineers write: ^ for powers, words for logic, and dotted names.
import jsep from 'jsep';
import { badInput } from '../SpandrelError';

const MOST_CHARACTERS = 1000;
const SPELLINGS: Record<string, string> = { '−': '-', '×': '*', '·': '*', '≤': '<=', '≥': '>=', '≠': '!=' };

jsep.addIdentifierChar('.');
for (const power of ['^', '**']) jsep.addBinaryOp(power, 12, true);
jsep.addBinaryOp('or', 1);
jsep.addBinaryOp('and', 2);
jsep.addBinaryOp('=', 6);
jsep.addUnaryOp('not');

// jsep forgets brackets, which are all that tells (-x)^2 from -x^2.
jsep.hooks.add('gobble-token', function (scope) {
  if (this.char === '(') scope.node = { ...this.gobbleGroup(), bracketed: true };
});

export type SyntaxNode = jsep.CoreExpression & { bracketed?: boolean };

export function syntaxTree(text: string): SyntaxNode {
  if (text.length > MOST_CHARACTERS)
    throw badInput(`an expression has at most ${MOST_CHARACTERS} characters; this has ${text.length}`);
  try {
    return jsep(text.replace(/[−×·≤≥≠]/g, (sign) => SPELLINGS[sign])) as SyntaxNode;
  } catch (error) {
    throw badInput(`cannot read "${text}": ${(error as Error).message}`);
  }
}
