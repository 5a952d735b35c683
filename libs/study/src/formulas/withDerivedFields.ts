import { badInput, located } from '@spandrel/base';
import { studyOutputs } from '../results/layout';
import type { Definition } from '../schema/studySchema';
import type { Values } from '../Study';
import { fieldNamed } from '../variants/variableField';
import { fieldAt } from '../variants/withField';
import { cachedExpression } from './cachedExpression';
import { KEPT } from './derivedOutputs';
import { createScope, variantFormulas } from './scope';

const read = new WeakMap<Definition, { name: string; output: string }[]>();

/** The fields, as against the outputs, that derived outputs read. */
function fieldsRead(definition: Definition): { name: string; output: string }[] {
  let fields = read.get(definition);
  if (!fields) {
    const outputs = studyOutputs(definition);
    fields = outputs
      .flatMap(({ name: output, expression }) =>
        expression ? cachedExpression(expression).names.map((name) => ({ name, output })) : [],
      )
      .filter(({ name }) => name !== 'scaleFactor' && !outputs.some((output) => output.name === name));
    read.set(definition, fields);
  }
  return fields;
}

/** A variant's values with every expression worked out. Doing this to the result changes nothing. */
export function withDerivedFields(definition: Definition, values: Values): Values {
  const names = [...variantFormulas(definition, values).keys()];
  if (names.length + fieldsRead(definition).length === 0) return values;
  const valueOf = createScope(definition, values);
  const all = { ...values };
  for (const name of names) all[name] = valueOf(name) as Values[string];
  for (const { name, output } of fieldsRead(definition)) {
    if (Object.hasOwn(all, name)) continue;
    const path = ['outputs', output];
    const value = located({ path }, () => valueOf(name));
    if (value !== undefined) all[KEPT + name] = value;
    else if (fieldNamed(definition.registry, name)) throw badInput(`"${name}" has no value`, path);
  }
  return all;
}

/** A table's empty cells, filled with the values that the design gives them, where it gives one. */
export function withEmptyCells(definition: Definition, values: Values, design: unknown): Values {
  const empty = definition.columns.filter(
    (name) => !(name in values) && fieldNamed(definition.registry, name),
  );
  if (empty.length === 0) return values;
  const valueOf = createScope(definition, values);
  const all = { ...values };
  for (const name of empty) {
    const value = Array.isArray(fieldAt(design, name.split('.'))) ? undefined : valueOf(name);
    if (value !== undefined) all[KEPT + name] = value;
  }
  return all;
}
