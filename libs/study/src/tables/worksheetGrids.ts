import { badInput, MOST, type Value } from '@spandrel/base';
import type { Sheet } from 'hucre/xlsx';
import { isZip, readZip } from '../zip/readZip';
import type { Grid, GridRow } from './Grid';

/** What cannot be a value is given as text that no numeric column takes. */
function cellAt({ rows, cells }: Sheet, row: number, column: number): Value {
  const value = rows[row]?.[column] ?? null;
  const cell = cells?.get(`${row},${column}`);
  if (value === null) return cell?.type === 'formula' ? '#NO-STORED-VALUE' : '';
  if (value instanceof Date) return `#DATE(${value.toJSON()?.slice(0, 10)})`;
  if (typeof value === 'string') return value.trim();
  const inPerCent = typeof value === 'number' && /^[^"\\]*%/.test(cell?.style?.numFmt ?? '');
  return inPerCent ? `${Number((100 * value).toPrecision(14))} %` : value;
}

/** A merged cell's value stands in each of the cells that it spans. */
function readSheet(sheet: Sheet): GridRow[] {
  const lines = sheet.rows.map((row, r) => row.map((_, c) => cellAt(sheet, r, c)));
  for (const { startRow, endRow, startCol, endCol } of sheet.merges ?? []) {
    const value = cellAt(sheet, startRow, startCol);
    for (const cells of lines.slice(startRow, endRow + 1)) cells.fill(value, startCol, endCol + 1);
  }
  return lines.flatMap((cells, r) => (cells.some((cell) => cell !== '') ? { line: r + 1, cells } : []));
}

export function isWorkbook(bytes: Uint8Array): boolean {
  return isZip(bytes) && readZip(bytes).some(({ path }) => /^xl\/workbook\./.test(path));
}

export async function worksheetGrids(bytes: Uint8Array): Promise<Grid[]> {
  const { readXlsx } = await import('hucre/xlsx');
  try {
    const members = readZip(bytes);
    if (members.reduce((sum, { size }) => sum + size, 0) > MOST.fileBytes)
      throw new Error(`it unpacks to more than ${MOST.fileBytes / 1e6} MB`);
    // This shows that the sizes are true, and that no byte has changed.
    for (const member of members) await member.unpack();
    const { sheets } = await readXlsx(bytes, { readStyles: true });
    return sheets.map((sheet) => {
      const rows = readSheet(sheet);
      return { sheet: sheet.name, rows: (most) => rows.slice(0, most) };
    });
  } catch (error) {
    const [cause] = (error as Error).message.split(/\. |; /);
    throw badInput(`it cannot be read as an xlsx workbook (${cause}); save the table as CSV`);
  }
}
