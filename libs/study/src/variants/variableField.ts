// The fields that a variant can set: those of the design, the analyses' options, and the records' scale.
import type { Registry } from '@spandrel/analyses';
import { badInput, findField, listFields, type Field } from '@spandrel/base';
import { designSchema } from '@spandrel/walls';
import { didYouMean } from '../messages';

/** The varied name that multiplies every record. */
export const SCALE = 'scale';

/** A point of a plan, which a variant may set whole, as [x, y]. */
const POINT = /^plan\.(floor\.massOffset|walls\.[^.]+\.(from|to))$/;

export interface VariableField extends Field {
  /** `design`, `scale`, or the name of an analysis. */
  owner: string;
}

const known = new WeakMap<Registry, Map<string, VariableField>>();

function allFields(registry: Registry): Map<string, VariableField> {
  let fields = known.get(registry);
  if (fields) return fields;
  fields = new Map(
    [
      ...[...listFields(designSchema).values()].map((field) => ({ ...field, owner: 'design' })),
      ...registry.analyses.flatMap(({ name, options }) =>
        [...listFields(options).values()].map((field) => ({
          ...field,
          name: `${name}.${field.name}`,
          owner: name,
        })),
      ),
      { name: SCALE, label: 'Record scale', unit: '', type: 'number' as const, default: 1, owner: SCALE },
    ].map((field) => [field.name, field]),
  );
  known.set(registry, fields);
  return fields;
}

/** A dotted name with `*` for each position in a list. */
export function withWildPositions(name: string): string {
  return name.replace(/\.\d+(?=\.|$)/g, '.*');
}

export function fieldNamed(registry: Registry, name: string): VariableField | undefined {
  if (name.includes('*')) return undefined;
  const fields = allFields(registry);
  const found = findField(fields, name);
  if (found || !POINT.test(name)) return found;
  const coordinate = findField(fields, `${name}.0`);
  return coordinate && { ...coordinate, name, type: 'string', range: undefined };
}

/** @param like A name as it was written, which lends its wall's name to the fields of walls. */
export function fieldNames(registry: Registry, like = ''): string[] {
  return [...allFields(registry).values()].map(({ name, namePosition }) => {
    const parts = name.split('.');
    if (namePosition !== undefined) parts[namePosition] = like.split('.')[namePosition] ?? 'NAME';
    return parts.join('.').replaceAll('*', '0');
  });
}

/** Whether text given for a field is a quantity or an expression, and not one of the field's own words. */
export function isArithmetic(field: Field | undefined, value: unknown): value is string {
  if (typeof value !== 'string' || (field?.type !== 'number' && field?.type !== 'integer')) return false;
  return !field.words?.includes(value) && value[0] !== '[';
}

/** The field of the beams or of the piers that a last part alone stands for, such as beam.span for span. */
export function fullName(registry: Registry, short: string): string | undefined {
  if (allFields(registry).has(short)) return short;
  const names = [`beam.${short}`, `pier.${short}`].filter((name) => allFields(registry).has(name));
  if (names.length > 1) throw badInput(`"${short}" could be ${names.join(' or ')}; write it in full`);
  return names[0];
}

/** Why a name is no field, with the one that it most likely stands for. */
export function unknownField(registry: Registry, name: string): string {
  if (/^(hazard|spectrum|records|scaling|levels)\./.test(name))
    return `"${name}" cannot be varied, since every variant meets the same hazard; give each value a level under hazard.levels, or vary scale`;
  return `unknown field "${name}"${didYouMean(name, fieldNames(registry, name))}`;
}
