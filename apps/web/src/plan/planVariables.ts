import type { Field } from '@spandrel/base';

/** Fields that any wall or door can have, whether or not the file gives them. */
const OPTIONAL = { from: ['thickness', 'rhoM'], at: ['beam.depth', 'beam.strength'] };

/** The fields of a plan's own walls and doors that can be varied, by their full names. */
export function planVariables(fields: Field[], implied: Map<string, unknown>): (Field & { group: string })[] {
  const names = [...implied.keys()]
    .filter((key) => key.startsWith('design.plan.'))
    .flatMap((key) => {
      const name = key.slice('design.'.length);
      const [, holder, first] = /^(.*\.)(from\.0|at)$/.exec(name) ?? [];
      return [name, ...(holder ? OPTIONAL[first === 'at' ? 'at' : 'from'].map((own) => holder + own) : [])];
    });
  return [...new Set(names)].flatMap((name) => {
    const pattern = name.replace(/(?<=^plan\.walls\.)[^.]+|(?<=\.)\d+(?=\.|$)/g, '*');
    const field = pattern === name ? undefined : fields.find((each) => each.name === pattern);
    return field ? { ...field, name, label: name.replace(/^plan\.(walls\.)?/, ''), group: 'plan' } : [];
  });
}
