import { badInput } from '@spandrel/base';
import { studySchema, type Definition } from '../schema/studySchema';
import { hazardOf } from '../schema/hazard';
import type { TableFile } from '../schema/variation';
import type { Values } from '../Study';
import { isMap } from '../variants/withField';
import { normalise } from './normalise';
import { validate } from './validate';

export function withRows(definition: Definition, variants: Values[]): Definition {
  const columns = new Set<string>();
  for (const row of variants) for (const name in row) columns.add(name);
  return { ...definition, variants, columns: [...columns] };
}

/** What a study file's content defines, and the files that hold its table of variants and its site's spectrum. */
export function definitionOf(file: unknown): { definition: Definition; table?: TableFile; site?: TableFile } {
  const { content, formulas } = normalise(file);
  const { design = {} } = isMap(content) ? content : {};
  // A design that expressions complete is checked whole for each variant.
  const incomplete = isMap(content) && isMap(design) && formulas.some(({ path }) => path[0] === 'design');
  const { name, vary, sampling, hazard, limits, variants, ...parsed } = validate(
    studySchema,
    incomplete ? { ...content, design: { preset: design.preset } } : content,
  );
  const chosen = [parsed.analyses]
    .flat()
    .flatMap((entry) => Object.entries(typeof entry === 'string' ? { [entry]: {} } : entry));
  const twice = chosen.find(([analysis], i) => chosen.findIndex(([other]) => other === analysis) < i);
  if (twice)
    throw badInput(`${twice[0]} is listed twice; to compare options, put them under \`vary\``, ['analyses']);
  const { site, ...written } = hazardOf(hazard);
  const definition: Definition = {
    ...{ name, vary, sampling, limits },
    hazard: written,
    design: design as Definition['design'],
    columns: [],
    derived: [
      ...formulas.filter((formula) => !(formula.name in vary)),
      ...Object.entries(parsed.derived).map(([name, text]) => ({
        name,
        text: String(text),
        path: ['derived', name],
      })),
    ],
    filter: [parsed.filter].flat(),
    analyses: Object.fromEntries(chosen.map(([analysis, options]) => [analysis, options ?? {}])),
    outputs: Object.entries(parsed.outputs).map(([name, given]) => {
      const {
        expression,
        label = name,
        unit = '',
      } = typeof given === 'object' ? given : { expression: given };
      return { name, label, unit, expression: String(expression) };
    }),
  };
  if (Array.isArray(variants)) return { definition: withRows(definition, variants), site };
  return { definition, site, table: typeof variants === 'string' ? { file: variants } : variants };
}
