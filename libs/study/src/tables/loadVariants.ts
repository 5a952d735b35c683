import { badInput, isSpandrelError, located, type Field } from '@spandrel/base';
import { withRows } from '../file/parseDefinition';
import type { FileSource } from '../FileSource';
import { LABELS, namesRead } from '../formulas/checkNames';
import type { Warn } from '../messages';
import type { Definition } from '../schema/studySchema';
import type { TableFile } from '../schema/variation';
import { fieldNamed, fieldNames, unknownField } from '../variants/variableField';
import type { Headings } from './findHeader';
import { readTable } from './readTable';

/** Headings are matched without regard to case, spaces, dots or underscores. */
function fold(heading: string): string {
  return heading.toLowerCase().replace(/[\s._-]/g, '');
}

/** A column sets a field, by its name, its last part or its label; or a name that an expression reads; or a label. */
function variantHeadings(definition: Definition): Headings {
  const own = (name: string, type: Field['type']): Field => ({ name, label: name, unit: '', type });
  const named = (name: string): Field | undefined => {
    const field = fieldNamed(definition.registry, name);
    return field && { ...field, name };
  };
  const fields = fieldNames(definition.registry).flatMap((name) => named(name) ?? []);
  const known = new Map<string, Field | undefined>();
  const add = (entries: [string, Field][]): void => {
    const fresh = entries.filter(([key]) => !known.has(fold(key)));
    // A heading that could mean two fields means neither.
    for (const [key, field] of fresh) known.set(fold(key), known.has(fold(key)) ? undefined : field);
  };
  add(fields.map((field) => [field.name, field]));
  add(
    fields.filter(({ name }) => /^(beam|pier)\.\w+$/.test(name)).map((field) => [field.name.slice(5), field]),
  );
  add(fields.filter(({ name }) => /^((beam|pier)\.)?\w+$/.test(name)).map((field) => [field.label, field]));
  add(LABELS.map((name) => [name, own(name, 'string')]));
  add([['variant', own('label', 'string')]]);
  add([...namesRead(definition)].map((name) => [name, own(name, 'number')]));
  return {
    fieldOf: (heading) => known.get(fold(heading)) ?? named(heading),
    advice: (heading) =>
      `${unknownField(definition.registry, heading).replace(/[^?]$/, '$&.')} A column of text is headed label, name, id or note`,
  };
}

/** Adds the rows of a table in a file. `locate` puts the file and its line into an error about one of them. */
export async function loadVariants(
  definition: Definition,
  table: TableFile,
  files: FileSource,
  warn: Warn,
): Promise<{ definition: Definition; locate(error: unknown): unknown }> {
  const headings = variantHeadings(definition);
  const rows = await located({ prefix: table.file, path: ['variants'] }, async () =>
    readTable(await files.read(table.file), table, headings, warn),
  );
  return {
    definition: withRows(
      definition,
      rows.map(({ values }) => values),
    ),
    locate(error) {
      if (!isSpandrelError(error) || error.path?.[0] !== 'variants') return error;
      const [, row, name] = error.path;
      const place = typeof row === 'number' ? `line ${rows[row].line}, ${name}` : `column "${row}"`;
      return badInput(`${table.file}: ${place}: ${error.message}`, ['variants']);
    },
  };
}
