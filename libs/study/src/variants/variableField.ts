import { analyses } from '@spandrel/analyses';
import { badInput, fieldsOf, type Field } from '@spandrel/base';
import { designSchema } from '@spandrel/walls';
import { nearest } from '../file/validate';

/** The varied name that multiplies every record. */
export const SCALE = 'scale';

let fields: Map<string, Field> | undefined;

function allFields(): Map<string, Field> {
  return (fields ??= new Map<string, Field>([
    ...fieldsOf(designSchema),
    ...analyses.flatMap(({ name, options }) =>
      [...fieldsOf(options)].map(([option, field]) => [`${name}.${option}`, field] as const),
    ),
    [SCALE, { name: SCALE, label: 'Record scale', unit: '', type: 'number' }],
  ]));
}

/** What a name under `vary` stands for. */
export function variableField(name: string): Field {
  const field = allFields().get(name.replace(/\.\d+(?=\.|$)/g, '.*'));
  if (field && !name.includes('*')) return { ...field, name };
  const known = [...allFields().keys()].map((each) => each.replaceAll('*', '0'));
  throw badInput(`unknown field "${name}"; did you mean "${nearest(name, known)}"?`, ['vary', name]);
}
