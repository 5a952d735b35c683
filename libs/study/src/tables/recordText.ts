// A record in a workbook, as the text that the record readers take.
import { badInput, type Value } from '@spandrel/base';
import { NotARecord } from '@spandrel/motions';
import type { Grid } from './Grid';
import { isWorkbook, worksheetGrids } from './worksheetGrids';

/** A sheet with fewer rows of numbers is a list or a summary. */
const FEWEST_ROWS = 20;

function holdsSeries(grid: Grid): boolean {
  const startsWithNumbers = (cells: Value[]): boolean =>
    cells
      .filter((cell) => cell !== '')
      .slice(0, 2)
      .every((cell) => /^[-+−\s\d.,e]+$/i.test(String(cell)));
  return grid.rows(300).filter(({ cells }) => startsWithNumbers(cells)).length >= FEWEST_ROWS;
}

function pickSheet(grids: Grid[], sheet?: string): Grid {
  const names = (some: Grid[]): string => some.map((grid) => grid.sheet).join(', ');
  const found = grids.filter((grid) =>
    sheet === undefined ? holdsSeries(grid) : grid.sheet?.toLowerCase() === sheet.toLowerCase(),
  );
  if (found.length === 1) return found[0];
  if (sheet !== undefined) throw badInput(`it has no sheet "${sheet}"; it has ${names(grids)}`);
  if (found.length === 0) throw new NotARecord('it is a workbook with no columns of numbers');
  throw badInput(`several sheets hold columns of numbers; choose one of ${names(found)} with sheet`);
}

/** A worksheet's rows with tabs between their cells, each on the line of its number. Any other file is as it was. */
export async function recordText(bytes: Uint8Array, sheet?: string): Promise<Uint8Array> {
  if (!isWorkbook(bytes)) return bytes;
  const lines: string[] = [];
  for (const { line, cells } of pickSheet(await worksheetGrids(bytes), sheet).rows())
    lines[line - 1] = cells.join('\t').replace(/[\r\n]+/g, ' ');
  // The mark keeps a short first cell from being taken for another encoding.
  return new TextEncoder().encode(`\ufeff${lines.join('\n')}`);
}
