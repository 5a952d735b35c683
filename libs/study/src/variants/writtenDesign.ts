import type { Registry } from '@spandrel/analyses';
import { badInput } from '@spandrel/base';
import { withPreset } from '@spandrel/walls';
import { didYouMean } from '../messages';
import type { Definition } from '../schema/studySchema';
import type { Values } from '../Study';
import { fieldNamed } from './variableField';
import { fieldAt, withField } from './withField';

/** A list, such as steps over the height, stands among a variant's values as JSON. Other text is the schema's to judge. */
function unpacked(value: Values[string]): unknown {
  if (typeof value !== 'string' || value[0] !== '[') return value;
  try {
    return JSON.parse(value);
  } catch {
    return value;
  }
}

/** `below` under those of a variant's values that are one owner's. An item of a list is set after the list. */
function overlay(registry: Registry, below: unknown, values: Values, owner: string): unknown {
  return Object.keys(values)
    .filter((name) => fieldNamed(registry, name)?.owner === owner)
    .map((name) => ({ path: name.split('.'), value: unpacked(values[name]) }))
    .sort((a, b) => a.path.length - b.path.length)
    .reduce((above, { path, value }) => withField(above, path, value, owner === 'design' ? 0 : 1), below);
}

const overlaid = new WeakMap<object, Map<unknown, unknown>>();

function overPreset(design: object, preset: unknown): unknown {
  const byPreset = overlaid.get(design) ?? new Map<unknown, unknown>();
  if (!byPreset.has(preset)) overlaid.set(design, byPreset.set(preset, withPreset({ ...design, preset })));
  return byPreset.get(preset);
}

/** A misspelt name would otherwise add a wall. */
function checkWallNames(design: unknown, values: Values): void {
  for (const name in values) {
    if (!name.startsWith('plan.walls.')) continue;
    const path = name.split('.').slice(0, 3);
    if (fieldAt(design, path)) continue;
    const known = Object.keys(fieldAt(design, ['plan', 'walls']) ?? {});
    throw badInput(`the plan has no wall "${path[2]}"${didYouMean(path[2], known)}`, [name]);
  }
}

/** The preset, under the file's design, under a variant's values. It is not checked yet. */
export function writtenDesign(definition: Definition, values: Values): unknown {
  const design = overPreset(definition.design, values.preset ?? definition.design.preset);
  checkWallNames(design, values);
  return overlay(definition.registry, design, values, 'design');
}

/** An analysis's options in the file, under a variant's values. If it sets none, they are the file's own object. */
export function writtenOptions(analysis: string, definition: Definition, values: Values): object {
  return overlay(definition.registry, definition.analyses[analysis], values, analysis) as object;
}
