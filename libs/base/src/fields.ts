import { z } from 'zod';

/** A named value as tables and axes show it. A pure number has the unit ''. */
export interface Quantity {
  name: string;
  label: string;
  unit: string;
}

/** A single value that a schema accepts. Its name is a dotted path, with `*` for a position in a list or a name of the user's. */
export interface Field extends Quantity {
  type: 'number' | 'integer' | 'string' | 'boolean';
  choices?: string[];
  /** The words that a numeric field takes in place of a number. */
  words?: string[];
  default?: unknown;
  /** The values that a number may take, as an interval such as (0, 1]. */
  range?: string;
  /** Which part of its path is a name of the user's, if one is. */
  namePosition?: number;
}

/** A number in a schema, with the unit that a bare value has. */
export function measure(label: string, unit = ''): z.ZodNumber {
  return z.number().meta({ description: label, unit });
}

/** A whole number of things in a schema. */
export function count(label: string, most: number): z.ZodNumber {
  return z.int().min(1).max(most).meta({ description: label });
}

type JsonSchema = z.core.JSONSchema.JSONSchema;

function interval({ minimum, exclusiveMinimum, maximum, exclusiveMaximum }: JsonSchema): string | undefined {
  // A whole number's schema is bounded by the safe integers, which tells a reader nothing.
  const stated = (bound: unknown): boolean => typeof bound === 'number' && Math.abs(bound) < 2 ** 31 - 1;
  const low = stated(minimum) ? `[${minimum}` : stated(exclusiveMinimum) ? `(${exclusiveMinimum}` : '';
  const high = stated(maximum) ? `${maximum}]` : stated(exclusiveMaximum) ? `${exclusiveMaximum})` : '';
  return low || high ? `${low || '(−∞'}, ${high || '∞)'}` : undefined;
}

function* walk(node: JsonSchema, path: string[], outer: JsonSchema): Generator<Field> {
  const description = node.description ?? outer.description;
  const fallback = node.default ?? outer.default;
  for (const choice of node.anyOf ?? node.oneOf ?? [])
    yield* walk(choice, path, { description, default: fallback });
  for (const [key, child] of Object.entries(node.properties ?? {}))
    yield* walk(child as JsonSchema, [...path, key], {});
  if (node.items) yield* walk(node.items as JsonSchema, [...path, '*'], { description });
  // A record with this mark holds like things under names of the user's own, such as the walls of a plan.
  if (node.namedEntries)
    for (const field of walk(node.additionalProperties as JsonSchema, [...path, '*'], {}))
      yield { ...field, namePosition: path.length };
  if (
    node.type === 'number' ||
    node.type === 'integer' ||
    node.type === 'string' ||
    node.type === 'boolean'
  ) {
    const name = path.join('.');
    yield {
      name,
      label: description ?? name,
      unit: (node.unit as string | undefined) ?? '',
      type: node.type,
      choices: (node.enum ?? (node.const === undefined ? undefined : [node.const]))?.map(String),
      default: fallback,
      range: interval(node),
    };
  }
}

/** Every single value that a schema accepts, by name. */
export function listFields(schema: z.ZodType): Map<string, Field> {
  const fields = new Map<string, Field>();
  for (const field of walk(z.toJSONSchema(schema, { io: 'input' }), [], {})) {
    const earlier = fields.get(field.name);
    if (!earlier) fields.set(field.name, field);
    else if (earlier.choices && field.choices)
      earlier.choices = [...new Set([...earlier.choices, ...field.choices])];
    else if (earlier.type !== 'string' && field.type === 'string') earlier.words = field.choices;
    else if (earlier.type === 'string' && earlier.choices && field.type === 'number')
      fields.set(field.name, { ...field, words: earlier.choices });
  }
  return fields;
}

/** The field that a dotted name stands for, whose positions in lists and names of entries are written out. */
export function findField<F extends Field>(fields: Map<string, F>, name: string): F | undefined {
  const byPosition = name.replace(/\.\d+(?=\.|$)/g, '.*');
  const found = fields.get(name) ?? fields.get(byPosition);
  if (found) return found;
  const parts = byPosition.split('.');
  for (let i = 1; i < parts.length - 1; i++) {
    const field = fields.get(parts.with(i, '*').join('.'));
    if (field?.namePosition === i) return field;
  }
  return undefined;
}
