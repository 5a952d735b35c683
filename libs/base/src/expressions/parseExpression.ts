// Turns an expression's syntax tree into closures over a fixed list of operations. No text is ever run as code.
import { badInput } from '../SpandrelError';
import { comparisons, functions, operators } from './operations';
import { syntaxTree, type SyntaxNode } from './syntaxTree';

export type Value = number | string | boolean;

/** The value of each name, as a table or on demand. */
export type Scope = Record<string, Value | undefined> | ((name: string) => Value | undefined);

export interface Expression {
  text: string;
  /** The names that it reads, each once. */
  names: string[];
  /** What it gives, as far as its form shows. A name alone is taken for a number. */
  type: 'number' | 'string' | 'boolean';
  /** Throws `bad-input` for a name without a value. Like all arithmetic, it can give NaN or Infinity. */
  evaluate(scope: Scope): Value;
}

type Term<T = Value> = (valueOf: (name: string) => Value) => T;

function expecting<T extends Value>(kind: 'number' | 'boolean', term: Term): Term<T> {
  return (valueOf) => {
    const value = term(valueOf);
    if (typeof value === kind) return value as T;
    throw badInput(
      `expected ${kind === 'number' ? 'a number' : 'a condition'}, found ${JSON.stringify(value)}`,
    );
  };
}

function comparison(operator: string, left: Term, right: Term): Term | undefined {
  const holds = comparisons.get(operator);
  if (!holds) return undefined;
  return (valueOf) => {
    const [a, b] = [left(valueOf), right(valueOf)];
    if (typeof a === 'number' && typeof b === 'number') {
      if (!Number.isNaN(a) && !Number.isNaN(b)) return holds(a, b);
    } else if (typeof a === typeof b && !/[<>]/.test(operator)) return (a === b) === (operator !== '!=');
    throw badInput(`cannot compare ${a} ${operator} ${b}`);
  };
}

function isUnary(node: SyntaxNode): node is SyntaxNode & { type: 'UnaryExpression' } {
  return node.type === 'UnaryExpression' && !node.bracketed;
}

function resultType(node: SyntaxNode): Expression['type'] {
  switch (node.type) {
    case 'Literal':
      return typeof node.value as Expression['type'];
    case 'ConditionalExpression':
      return resultType(node.consequent as SyntaxNode);
    case 'UnaryExpression':
    case 'BinaryExpression':
      return operators.has(node.operator) ? 'number' : 'boolean';
    default:
      return 'number';
  }
}

function compileTerm(node: SyntaxNode, names: Set<string>, refuse: (cause: string) => never): Term {
  const any = (child: object): Term => compileTerm(child as SyntaxNode, names, refuse);
  const number = (child: object): Term<number> => expecting('number', any(child));
  const condition = (child: object): Term<boolean> => expecting('boolean', any(child));

  switch (node.type) {
    case 'Literal':
      if (node.value === null) break;
      return () => node.value as Value;
    case 'Identifier':
      if (node.name === 'pi' || node.name === 'π') return () => Math.PI;
      names.add(node.name);
      return (valueOf) => valueOf(node.name);
    case 'UnaryExpression': {
      if (node.operator === '~') break;
      const operand = /[-+]/.test(node.operator) ? number(node.argument) : condition(node.argument);
      if (node.operator === '+') return operand;
      return node.operator === '-' ? (valueOf) => -operand(valueOf) : (valueOf) => !operand(valueOf);
    }
    case 'ConditionalExpression': {
      const [test, yes, no] = [condition(node.test), any(node.consequent), any(node.alternate)];
      return (valueOf) => (test(valueOf) ? yes : no)(valueOf);
    }
    case 'CallExpression': {
      const name = String(node.callee.name);
      const [apply, arity = Math.max(1, node.arguments.length)] =
        functions.get(name) ?? refuse(`the functions are ${[...functions.keys()].join(', ')}`);
      if (node.arguments.length !== arity) refuse(`${name} takes ${arity} argument${arity > 1 ? 's' : ''}`);
      const operands = node.arguments.map(number);
      return (valueOf) => apply(...operands.map((operand) => operand(valueOf)));
    }
    case 'BinaryExpression': {
      const { operator, right } = node;
      const left = node.left as SyntaxNode;
      const apply = operators.get(operator);
      if (apply === Math.pow && isUnary(left))
        return any({ ...left, argument: { ...node, left: left.argument } });
      if (operator === '%' && isUnary(right as SyntaxNode))
        refuse('% gives a remainder; write a percentage as a fraction, such as 0.1');
      if (apply) {
        const [a, b] = [number(left), number(right)];
        return (valueOf) => apply(a(valueOf), b(valueOf));
      }
      if (/[<>]/.test(operator) && resultType(left) === 'boolean')
        refuse(
          'it cannot compare a condition; join two comparisons with "and", and bracket what follows "not"',
        );
      if (!['and', '&&', 'or', '||'].includes(operator))
        return comparison(operator, any(left), any(right)) ?? refuse(`${operator} is not an operator`);
      const [a, b] = [condition(left), condition(right)];
      return operator === 'and' || operator === '&&'
        ? (valueOf) => a(valueOf) && b(valueOf)
        : (valueOf) => a(valueOf) || b(valueOf);
    }
    case 'Compound':
      refuse('an operator or a value is missing (numbers in an expression take no unit)');
  }
  return refuse('only numbers, names, operators and functions are allowed');
}

/** Throws `bad-input`, without a path, for text that is not an arithmetic expression or a condition. */
export function parseExpression(text: string): Expression {
  const names = new Set<string>();
  const tree = syntaxTree(text);
  const term = compileTerm(tree, names, (cause) => {
    throw badInput(`cannot read "${text}": ${cause}`);
  });
  return {
    text,
    names: [...names],
    type: resultType(tree),
    evaluate: (scope) =>
      term((name) => {
        const value =
          typeof scope === 'function' ? scope(name) : Object.hasOwn(scope, name) ? scope[name] : undefined;
        if (value === undefined) throw badInput(`"${name}" has no value in "${text}"`);
        return value;
      }),
  };
}
