// A table in a user's CSV or xlsx file, under whatever title, with a unit for each column.
import { badInput, located, MOST, parseUnit, unitFactor, type Field } from '@spandrel/base';
import type { Warn } from '../FileSource';
import type { TableFile } from '../schema/variation';
import type { Values } from '../Study';
import { cellValue } from './cellValue';
import { withDecimalPoints } from './decimalMarks';
import { readGrids, type Grid, type GridRow } from './readGrids';

export interface Headings {
  /** The field that a heading, without its unit, names. */
  fieldOf(heading: string): Field | undefined;
  /** What to tell the user of a heading that names none. */
  advice(heading: string): string;
  /** The headings of a table that starts with its numbers. */
  assumed?: string[];
}

const BRACKETED = /[([]([^()[\]]*)[)\]]$/;

function readHeading(
  cell: unknown,
  { fieldOf }: Headings,
): { heading: string; field?: Field; unit?: string } {
  const text = String(cell).slice(0, 200).replace(/^#\s*/, '');
  const heading = text.replace(BRACKETED, '').trim();
  return { heading, field: fieldOf(heading), unit: BRACKETED.exec(text)?.[1].trim() };
}

/** The worksheet or separator, and the line, that give the most known headings. Line 0 is for assumed ones. */
function findHeader(grids: Grid[], { sheet }: TableFile, headings: Headings): { grid: Grid; line: number } {
  const sheets = grids.flatMap((grid) => grid.sheet ?? []).join(', ');
  const found = grids
    .filter((grid) => sheet === undefined || grid.sheet?.toLowerCase() === sheet.toLowerCase())
    .map((grid) =>
      grid
        .rows(true)
        .map(({ line, cells }) => ({
          grid,
          line,
          known: new Set(
            cells.slice(0, 1000).flatMap((cell) => readHeading(cell, headings).field?.name ?? []),
          ).size,
        }))
        .reduce((best, next) => (next.known > best.known ? next : best), { grid, line: 0, known: 0 }),
    );
  if (found.length === 0) throw badInput(`it has no sheet "${sheet ?? ''}"${sheets && `; it has ${sheets}`}`);
  const best = found.reduce((most, next) => (next.known > most.known ? next : most));
  const isBare = ({ cells }: GridRow): boolean =>
    cells.length === headings.assumed?.length && cells.every((cell) => /^[\d.,e+-]+$/i.test(String(cell)));
  const bare = found.find(({ grid }) => grid.rows(true).slice(0, 2).filter(isBare).length === 2);
  if (best.known === 0 && bare) return bare;
  if (best.known === 0) {
    const [cell] = best.grid.rows(true)[0]?.cells.filter(String) ?? [];
    throw badInput(
      cell === undefined
        ? 'it is empty'
        : `no row of headings was found: ${headings.advice(String(cell).slice(0, 60))}`,
    );
  }
  if (sheets && found.filter(({ known }) => known >= Math.min(2, best.known)).length > 1)
    throw badInput(`several sheets hold a table; choose one of ${sheets} with \`sheet\``);
  return best;
}

/** Whether a row under the header holds only units, such as (mm) or -. */
function isUnitRow({ cells }: GridRow): boolean {
  return cells.every((cell) => typeof cell === 'string' && parseUnit(cell.replace(/^[([]|[)\]]$/g, '')));
}

/** The rows under the header, each with its line. An empty cell is left out of its row. */
export async function readTable(
  bytes: Uint8Array,
  options: TableFile,
  headings: Headings,
  warn: Warn,
): Promise<{ line: number; values: Values }[]> {
  let guessed = false;
  const { grid, line } = findHeader(
    await readGrids(bytes, options, () => (guessed = true)),
    options,
    headings,
  );
  const assumed: GridRow[] = line === 0 ? [{ line, cells: headings.assumed ?? [] }] : [];
  const [header, ...below] = [...assumed, ...grid.rows().filter((row) => row.line >= line)];
  const units = below.length > 0 && isUnitRow(below[0]) ? below.shift()?.cells : undefined;
  const rows = below.filter(
    ({ cells }) => !/^#(\s|$)/.test(String(cells[0])) && String(cells) !== String(header.cells),
  );
  if (rows.length === 0) throw badInput(`line ${line}: there are no rows under the headings`);
  const footer = rows[rows.length - 1];
  if (footer.cells.some((cell) => /^((grand |sub)?totals?|sum|average):?$/i.test(String(cell))))
    throw badInput(
      `line ${footer.line}: this looks like a row of totals; remove it, or give it another label`,
    );
  if (below.length > MOST.tableRows) throw badInput(`it has more than ${MOST.tableRows} rows`);

  const seen = new Set<string>();
  const columns = header.cells.map((cell, i) =>
    located({ prefix: `line ${line}, column "${cell}"` }, () => {
      if (cell === '') return undefined;
      const {
        heading,
        field,
        unit = String(units?.[i] ?? '').replace(/^[([]|[)\]]$/g, ''),
      } = readHeading(cell, headings);
      if (!field) throw badInput(headings.advice(heading));
      if (seen.size === seen.add(field.name).size) throw badInput(`${field.name} has two columns`);
      const bareUnit = unit === '' || unit === '-' ? field.unit : unit;
      return { field, bareUnit, factor: unitFactor(bareUnit, field.unit) };
    }),
  );
  const plain = withDecimalPoints(
    rows.flatMap(({ cells }) =>
      cells.filter(
        (cell, i): cell is string => typeof cell === 'string' && columns[i]?.field.type !== 'string',
      ),
    ),
    grid.separator,
    options.decimal,
  );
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
