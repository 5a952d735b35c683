import type { Analysis } from '@spandrel/analyses';
import { validate } from '../file/validate';
import type { Level } from '../hazard/levels';
import type { Definition } from '../schema/studySchema';
import type { Values } from '../Study';
import { isMap } from './withField';
import { writtenOptions } from './writtenDesign';

const checked = new WeakMap<object, unknown>();

function merged(below: unknown, above: unknown): unknown {
  if (!isMap(below) || !isMap(above)) return above;
  return {
    ...below,
    ...Object.fromEntries(Object.entries(above).map(([key, value]) => [key, merged(below[key], value)])),
  };
}

/** An analysis's checked options: the study's, under a variant's, under a level's. */
export function analysisOptions(
  { name, options }: Pick<Analysis, 'name' | 'options'>,
  definition: Definition,
  values: Values,
  level?: Level,
): unknown {
  const written = writtenOptions(name, definition, values);
  if (level?.name !== undefined && Object.hasOwn(level.analyses, name)) {
    // Checked alone first, so that an error names the level only if the level caused it.
    analysisOptions({ name, options }, definition, values);
    return validate(options, merged(written, level.analyses[name]), [
      'hazard',
      'levels',
      level.name,
      'analyses',
      name,
    ]);
  }
  if (written !== definition.analyses[name]) return validate(options, written, [name]);
  if (!checked.has(written)) checked.set(written, validate(options, written, [name]));
  return checked.get(written);
}
