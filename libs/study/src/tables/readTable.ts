// A table in a user's CSV or xlsx file, under whatever title, with a unit for each column.
import { badInput, located, MOST, parseUnit, unitFactor, type Value } from '@spandrel/base';
import type { Warn } from '../messages';
import type { TableFile } from '../schema/variation';
import type { Values } from '../Study';
import { cellValue, type TableColumn } from './cellValue';
import { withDecimalPoints } from './decimalMarks';
import { findHeader, readHeading, type Headings } from './findHeader';
import type { GridRow } from './Grid';
import { readGrids } from './readGrids';

/** A unit without its brackets; '' for a dash. */
function unitIn(cell: Value = ''): string {
  return String(cell)
    .replace(/^[([]|[)\]]$/g, '')
    .replace(/^-$/, '');
}

/** Whether a row holds only units, such as (mm) or -. A label such as S or M is none. */
function isUnitRow({ cells }: GridRow, header: GridRow, headings: Headings): boolean {
  return cells.every((cell, i) =>
    readHeading(header.cells[i] ?? '', headings).field?.type === 'string'
      ? unitIn(cell) === ''
      : parseUnit(unitIn(cell)),
  );
}

function parseColumns(header: GridRow, units: Value[], headings: Headings): (TableColumn | undefined)[] {
  const seen = new Set<string>();
  return header.cells.map((cell, i) =>
    located({ prefix: `line ${header.line}, column "${cell}"` }, () => {
      if (cell === '') return undefined;
      const { heading, field, unit } = readHeading(cell, headings);
      if (!field) throw badInput(headings.advice(heading));
      if (seen.has(field.name)) throw badInput(`${field.name} has two columns`);
      seen.add(field.name);
      const [above, below] = [unitIn(unit), unitIn(units[i])];
      if (above && below && unitFactor(above, below) !== 1)
        throw badInput(`the row under it gives another unit, ${below}`);
      const bareUnit = above || below || field.unit;
      return { field, bareUnit, factor: unitFactor(bareUnit, field.unit) };
    }),
  );
}

/** The rows that are neither comments nor the header again. */
function dataAmong(below: GridRow[], header: GridRow, warn: Warn): GridRow[] {
  if (below.length > MOST.tableRows) throw badInput(`it has more than ${MOST.tableRows} rows`);
  const isComment = ({ cells }: GridRow): boolean => /^#(\s|$)|^```\w*$/.test(String(cells[0]));
  const doubtful = below.find(
    (row) => isComment(row) && row.cells.slice(1).some((cell) => /\d/.test(`${cell}`)),
  );
  if (doubtful) warn(`rows that start with "# " are left out as comments, as line ${doubtful.line} is`);
  const rows = below.filter((row) => !isComment(row) && String(row.cells) !== String(header.cells));
  const last = rows.at(-1);
  if (!last) throw badInput(`line ${header.line}: there are no rows under the headings`);
  if (last.cells.some((cell) => /^((grand |sub)?totals?|sum|average):?$/i.test(String(cell))))
    throw badInput(`line ${last.line}: this looks like a row of totals; remove it, or give it another label`);
  return rows;
}

/** The rows under the header, each with its line. An empty cell is left out of its row. */
export async function readTable(
  bytes: Uint8Array,
  options: TableFile,
  headings: Headings,
  warn: Warn,
): Promise<{ line: number; values: Values }[]> {
  let guessed = false;
  const { grid, ...header } = findHeader(
    await readGrids(bytes, options, () => (guessed = true)),
    options,
    headings,
  );
  const below = grid.rows().filter(({ line }) => line > header.line);
  const units = below.length > 0 && isUnitRow(below[0], header, headings) ? below.shift() : undefined;
  const rows = dataAmong(below, header, (message) => warn(`${options.file}: ${message}`));
  const columns = parseColumns(header, units?.cells ?? [], headings);
  const numbers = rows.flatMap(({ cells }) =>
    cells.filter(
      (cell, i): cell is string => typeof cell === 'string' && columns[i]?.field.type !== 'string',
    ),
  );
  const plain = withDecimalPoints(numbers, grid.separator, options.decimal);
  if (guessed && rows.some(({ cells }) => /\P{ASCII}/u.test(String(cells))))
    warn(
      `${options.file} is not Unicode and was read as Windows-1252; if its text looks wrong, give its \`encoding\``,
    );

  const width = columns.findLastIndex(Boolean) + 1;
  return rows.map(({ line, cells }) => {
    if (grid.separator && cells.length < width)
      throw badInput(`line ${line}: it has ${cells.length} cells, but there are ${width} headings`);
    const values: Values = {};
    cells.forEach((cell, i) => {
      const column = columns[i];
      if (cell === '') return;
      if (!column) throw badInput(`line ${line}: "${cell}" is in column ${i + 1}, which has no heading`);
      const { name } = column.field;
      values[name] = located({ prefix: `line ${line}, ${name}` }, () => cellValue(cell, column, plain));
    });
    return { line, values };
  });
}
