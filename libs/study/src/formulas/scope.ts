import { badInput, located, type Value } from '@spandrel/base';
import { impliedValues, type Design } from '@spandrel/walls';
import type { Definition } from '../schema/studySchema';
import type { Values } from '../Study';
import { fieldNamed, fullName, isArithmetic } from '../variants/variableField';
import { fieldAt } from '../variants/withField';
import { writtenDesign } from '../variants/writtenDesign';
import { cachedExpression } from './cachedExpression';
import { draftDesign } from './draftDesign';

/** A variant's expressions by the name that each sets: the study's derived fields, and any among its own values. */
export function variantFormulas(definition: Definition, values: Values): Map<string, string> {
  const { derived, columns } = definition;
  const formulas = new Map<string, string>();
  for (const { name, text } of derived)
    if (!(name in values && columns.includes(name))) formulas.set(name, text);
  for (const name in values) {
    const value = values[name];
    if (typeof value === 'string' && isArithmetic(fieldNamed(definition.registry, name), value))
      formulas.set(name, value);
  }
  return formulas;
}

/** What each name means in one variant's expressions. An error's path is the name whose expression is at fault. */
export function createScope(definition: Definition, values: Values): (name: string) => Value | undefined {
  const formulas = variantFormulas(definition, values);
  const computed = new Map<string, Value>();
  const underWay: string[] = [];
  let draft: Design | undefined;

  function compute(name: string, text: string): Value {
    if (underWay.includes(name))
      throw badInput(
        `it depends on itself: ${[...underWay.slice(underWay.indexOf(name)), name].join(' → ')}`,
        [name],
      );
    underWay.push(name);
    try {
      const value = located({ path: [name] }, () => cachedExpression(text).evaluate(valueOf));
      if (typeof value !== 'number') return value;
      if (!Number.isFinite(value)) throw badInput(`"${text}" gives ${value}`, [name]);
      return Number(value.toPrecision(14));
    } finally {
      underWay.pop();
    }
  }

  function designValue(name: string): Value | undefined {
    const derived = (): string[] =>
      [...formulas.keys()].filter((each) => fieldNamed(definition.registry, each)?.owner === 'design');
    draft ??= draftDesign(writtenDesign(definition, values), derived(), valueOf);
    const implied = Object.hasOwn(impliedValues, name) ? impliedValues[name] : undefined;
    const value =
      fieldAt(draft, name.split('.')) ?? implied?.(draft) ?? fieldNamed(definition.registry, name)?.default;
    if (
      Array.isArray(value) &&
      name.startsWith('plan.') &&
      fieldNamed(definition.registry, name)?.type === 'string'
    )
      throw badInput(`${name} is a point; name its x, ${name}.0, or its y, ${name}.1`);
    if (Array.isArray(value))
      throw badInput(`${name} changes over the height; name one step, such as ${name}.0.value`);
    return Number.isNaN(value) ? undefined : (value as Value | undefined);
  }

  function valueOf(name: string): Value | undefined {
    const text = formulas.get(name);
    if (text !== undefined) {
      if (!computed.has(name)) computed.set(name, compute(name, text));
      return computed.get(name);
    }
    if (Object.hasOwn(values, name)) return values[name];
    const field = fieldNamed(definition.registry, name);
    if (field?.owner === 'design' || Object.hasOwn(impliedValues, name)) return designValue(name);
    if (field) return (fieldAt(definition.analyses, name.split('.')) ?? field.default) as Value | undefined;
    const full = fullName(definition.registry, name);
    return full && valueOf(full);
  }

  return valueOf;
}
