// The cells of a CSV or xlsx file, before it is known which row is the header.
import { badInput, decodeText, MOST } from '@spandrel/base';
import type { TableFile } from '../schema/variation';
import { findUnstorable } from '../unstorable';
import type { Grid, GridRow } from './Grid';
import { worksheetGrids } from './worksheetGrids';

/** As much text as a file's first rows are looked for in. */
const FIRST_CHARACTERS = 100_000;

/** One space between cells, and none between a heading and its unit in brackets. */
function singleSpaced(text: string): string {
  return text
    .replace(/ +/g, ' ')
    .replace(/^ | $/gm, '')
    .replace(/(?<=\p{L}) (?=[([])/gu, '');
}

async function separatedGrids(text: string): Promise<Grid[]> {
  // The parser would put another character in its place.
  const half = text.search(/\p{Surrogate}/u);
  if (half >= 0)
    throw badInput(`line ${text.slice(0, half).split('\n').length}: ${findUnstorable(text[half])?.cause}`);
  const { parse } = await import('csv-parse/sync');
  return [',', ';', '\t', '|', ' '].map((separator) => ({
    separator,
    rows(most) {
      const rows: GridRow[] = [];
      const part = most ? text.slice(0, FIRST_CHARACTERS) : text;
      try {
        parse(separator === ' ' ? singleSpaced(part) : part, {
          delimiter: separator,
          record_delimiter: '\n',
          ltrim: separator !== ' ' && separator !== '\t',
          relax_column_count: true,
          relax_quotes: true,
          skip_empty_lines: true,
          to: most ?? 2 * MOST.tableRows,
          on_record: (written: string[], { lines }) => {
            const cells = written.map((cell) => cell.trim());
            if (!cells.some(Boolean)) return null;
            rows.push({ line: lines, cells });
            return [];
          },
        });
      } catch (error) {
        if (!most) throw badInput((error as Error).message);
      }
      return rows;
    },
  }));
}

/** A workbook is known by its content, not by its name. */
export function readGrids(bytes: Uint8Array, { encoding }: TableFile, onGuess: () => void): Promise<Grid[]> {
  if (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3) return worksheetGrids(bytes);
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf && bytes[2] === 0x11)
    throw badInput('it is an old or a locked Excel workbook; save it as xlsx or CSV');
  return separatedGrids(decodeText(bytes, { encoding, onGuess }));
}
