import { withPreset } from '@spandrel/walls';
import type { Definition } from '../schema/studySchema';
import type { Values } from '../Study';
import { fieldNamed } from './variableField';
import { withField } from './withField';

/** A list, such as steps over the height, stands among a variant's values as JSON. */
function unpacked(value: Values[string]): unknown {
  return typeof value === 'string' && value[0] === '[' ? JSON.parse(value) : value;
}

const overlaid = new WeakMap<object, Map<unknown, unknown>>();

function overPreset(design: object, preset: unknown): unknown {
  const byPreset = overlaid.get(design) ?? new Map<unknown, unknown>();
  if (!byPreset.has(preset)) overlaid.set(design, byPreset.set(preset, withPreset({ ...design, preset })));
  return byPreset.get(preset);
}

/** The preset, under the file's design, under a variant's values. It is not checked yet. */
export function writtenDesign(definition: Definition, values: Values): unknown {
  let design = overPreset(definition.design, values.preset ?? definition.design.preset);
  for (const name in values)
    if (fieldNamed(name)?.owner === 'design')
      design = withField(design, name.split('.'), unpacked(values[name]));
  return design;
}

/** An analysis's options in the file, under a variant's values. If it sets none, they are the file's own object. */
export function writtenOptions(analysis: string, definition: Definition, values: Values): object {
  let options: unknown = definition.analyses[analysis];
  for (const name in values)
    if (name.startsWith(`${analysis}.`) && fieldNamed(name)?.owner === analysis)
      options = withField(options, name.split('.'), unpacked(values[name]), 1);
  return options as object;
}
