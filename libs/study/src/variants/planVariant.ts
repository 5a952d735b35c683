import { analysisNamed, type Analysis } from '@spandrel/analyses';
import { badInput, SpandrelError, type Path } from '@spandrel/base';
import { durationOf } from '@spandrel/motions';
import { designSchema, withPreset, type Design } from '@spandrel/walls';
import { validate } from '../file/validate';
import type { Definition } from '../schema/studySchema';
import type { Study, Values } from '../Study';
import { SCALE } from './variableField';
import { withField } from './withField';

/** One run of one analysis. */
export interface Task {
  analysis: Analysis;
  input: unknown;
  /** The position of its record, if it needs one. */
  record?: number;
  /** Estimated seconds of one core. */
  cost: number;
}

export interface Plan {
  design: Design;
  /** The factor on each of the study's records. */
  scales: number[];
  tasks: Task[];
}

/** The preset, under the file's design, under the variant's values. */
function designOf(definition: Definition, values: Values): Design {
  let design = withPreset({ ...definition.design, preset: values.preset ?? definition.design.preset });
  for (const [name, value] of Object.entries(values)) {
    const path = name.split('.');
    if (name !== SCALE && !(path[0] in definition.analyses)) design = withField(design, path, value, name);
  }
  return validate(designSchema, design);
}

function optionsOf(analysis: Analysis, definition: Definition, values: Values): unknown {
  let options: unknown = definition.analyses[analysis.name];
  for (const [name, value] of Object.entries(values)) {
    const [owner, ...path] = name.split('.');
    if (owner === analysis.name) options = withField(options, path, value, name);
  }
  return validate(analysis.options, options, [analysis.name]);
}

function plan({ definition, records }: Pick<Study, 'definition' | 'records'>, values: Values): Plan {
  const design = designOf(definition, values);
  const scale = values[SCALE] ?? 1;
  if (typeof scale !== 'number' || scale === 0) throw badInput('expected a number other than zero', [SCALE]);
  const tasks = Object.keys(definition.analyses).flatMap((name): Task[] => {
    const analysis = analysisNamed(name);
    const input = analysis.input({
      design,
      options: optionsOf(analysis, definition, values),
      spectrum: definition.hazard.spectrum,
    });
    if (!analysis.needsMotion) return [{ analysis, input, cost: analysis.cost(input, 0) }];
    return records.map(({ motion }, record) => ({
      analysis,
      input,
      record,
      cost: analysis.cost(input, durationOf(motion)),
    }));
  });
  return { design, scales: records.map((record) => record.scale * scale), tasks };
}

/** Where in the study file a field at fault comes from. */
function originOf(path: Path, definition: Definition, values: Values): Path {
  const name = path.join('.');
  if (name in values) return ['vary', name];
  return path[0] in definition.analyses ? ['analyses', ...path] : ['design', ...path];
}

/** What one variant needs computed. Throws `bad-input`, with a path in the study file, if it is impossible. */
export function planVariant(study: Pick<Study, 'definition' | 'records'>, values: Values): Plan {
  try {
    return plan(study, values);
  } catch (error) {
    if (!(error instanceof SpandrelError) || !error.path || error.path[0] === 'vary') throw error;
    const variant = Object.entries(values).map(([name, value]) => `${name} = ${value}`);
    throw badInput(
      error.message + (variant.length ? ` (in the variant ${variant.join(', ')})` : ''),
      originOf(error.path, study.definition, values),
    );
  }
}
