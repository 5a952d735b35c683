import { badInput, parseUnit, type Field, type Value } from '@spandrel/base';
import type { TableFile } from '../schema/variation';
import type { Grid, GridRow } from './Grid';

export interface Headings {
  /** The field that a heading, without its unit, names. */
  fieldOf(heading: string): Field | undefined;
  /** Puts a heading into the words and the form that `fieldOf` knows. */
  reword?(heading: string): string;
  /** What to tell the user of a heading that names none. */
  advice(heading: string): string;
  /** The headings of a table that starts with its numbers. */
  assumed?: string[];
}

/** Line 0 stands for the assumed headings. */
interface Header extends GridRow {
  grid: Grid;
  /** How many fields it names. */
  known: number;
}

const HEADER_WITHIN = 100;
const BRACKETED = /[([]([^()[\]]*)[)\]]$/;
const LAST_WORD = /^(.+)[ _]([^ _]+)$/;

/** A heading such as `beam.depth`, `beam.depth (mm)` or `beam_depth_mm`. */
export function readHeading(
  cell: Value,
  { fieldOf, reword }: Headings,
): { heading: string; field?: Field; unit?: string } {
  const written = String(cell).slice(0, 200).replaceAll('（', '(').replaceAll('）', ')').replace(/^#\s*/, '');
  const text = reword?.(written) ?? written;
  const heading = text.replace(BRACKETED, '').trim();
  const field = fieldOf(heading);
  const [, name, unit] = LAST_WORD.exec(text) ?? [];
  if (!field && name && parseUnit(unit)) return { heading, field: fieldOf(name), unit };
  return { heading, field, unit: BRACKETED.exec(text)?.[1].trim() };
}

/** The first of those that name the most fields. */
function bestHeader(headers: Header[]): Header {
  return headers.reduce((best, next) => (next.known > best.known ? next : best));
}

function headerIn(grid: Grid, headings: Headings): Header {
  const fieldsIn = (cells: Value[]): string[] =>
    cells.slice(0, 1000).flatMap((cell) => readHeading(cell, headings).field?.name ?? []);
  return bestHeader([
    { grid, line: 0, cells: headings.assumed ?? [], known: 0 },
    ...grid.rows(HEADER_WITHIN).map((row) => ({ ...row, grid, known: new Set(fieldsIn(row.cells)).size })),
  ]);
}

function startsWithNumbers({ grid, cells: { length } }: Header): boolean {
  const isBare = ({ cells }: GridRow): boolean =>
    cells.length === length && cells.every((cell) => /^[\d.,e+-]+$/i.test(String(cell)));
  return grid.rows(2).filter(isBare).length === 2;
}

/** The worksheet or separator, and the row, that give the most known headings. */
export function findHeader(grids: Grid[], { sheet }: TableFile, headings: Headings): Header {
  const sheets = grids.flatMap((grid) => grid.sheet ?? []).join(', ');
  const found = grids
    .filter((grid) => sheet === undefined || grid.sheet?.toLowerCase() === sheet.toLowerCase())
    .map((grid) => headerIn(grid, headings));
  if (found.length === 0) throw badInput(`it has no sheet "${sheet ?? ''}"${sheets && `; it has ${sheets}`}`);
  const best = bestHeader(found);
  if (best.known === 0) {
    const bare = found.find(startsWithNumbers);
    if (bare) return bare;
    const [cell] = best.grid.rows(1)[0]?.cells.filter(String) ?? [];
    if (cell === undefined) throw badInput('it is empty');
    throw badInput(`no row of headings was found: ${headings.advice(String(cell).slice(0, 60))}`);
  }
  if (sheets && found.filter(({ known }) => known >= Math.min(2, best.known)).length > 1)
    throw badInput(`several sheets hold a table; choose one of ${sheets} with \`sheet\``);
  // Under a single heading a comma separates nothing, and may be a decimal mark.
  const byTabs = found.find(({ grid, line }) => grid.separator === '\t' && line === best.line);
  return best.cells.length === 1 && byTabs ? byTabs : best;
}
