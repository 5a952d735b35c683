import { badInput } from '@spandrel/base';
import type { ZipDeflate } from 'fflate';
import type { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Table } from './Table';
import { rowXml, SHEET_END, sheetPath, sheetStart, workbookParts } from './workbookXml';

const LINES_A_SHEET = 1_048_576;
const CHARACTERS_AT_ONCE = 100_000;
/** A zip file counts its bytes in 32 bits. */
const MOST_BYTES = 4e9;

type Piece = [path: string, text: string];

/** The workbook's parts, one after another, each in one or more pieces. */
async function* workbookPieces(
  { columns, rows }: Table,
  source: string,
  linesASheet: number,
): AsyncGenerator<Piece> {
  const study = source.split(/\r?\n/).map((text, i) => rowXml([text], i + 1));
  yield [sheetPath(1), sheetStart([120], false) + study.join('') + SHEET_END];

  const names = columns.map(({ name }) => name);
  const widths = names.map(({ length }) => Math.max(12, length + 2));
  const start = sheetStart(widths, true) + rowXml(names, 1);
  const sheets = ['Results', 'Study'];
  let [path, text, line] = [sheetPath(0), start, 1];
  for await (const row of rows) {
    if (line === linesASheet) {
      yield [path, text + SHEET_END];
      [path, text, line] = [sheetPath(sheets.length), start, 1];
      sheets.push(`Results ${sheets.length}`);
    }
    const values = names.map((name) => row[name]);
    text += rowXml(values, ++line);
    if (text.length < CHARACTERS_AT_ONCE) continue;
    yield [path, text];
    text = '';
  }
  yield [path, text + SHEET_END];
  yield* Object.entries(workbookParts(sheets));
}

async function* zipped(pieces: AsyncIterable<Piece>): AsyncGenerator<Uint8Array> {
  const { Zip, ZipDeflate } = await import('fflate');
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  let part: ZipDeflate | undefined;
  let size = 0;
  for await (const [path, text] of pieces) {
    if (part?.filename !== path) {
      part?.push(new Uint8Array(), true);
      zip.add((part = new ZipDeflate(path, { level: 1 })));
    }
    const bytes = Buffer.from(text);
    if ((size += bytes.length) > MOST_BYTES)
      throw badInput('The table is too large for a workbook; export it as Parquet or CSV.');
    part.push(bytes);
    yield* ready.splice(0);
  }
  part?.push(new Uint8Array(), true);
  zip.end();
  yield* ready;
}

/** The table goes on the first sheet and the study file on the second. Rows that do not fit go on further sheets. */
export function writeXlsx(
  table: Table,
  sink: Writable,
  source: string,
  linesASheet = LINES_A_SHEET,
): Promise<void> {
  return pipeline(zipped(workbookPieces(table, source, linesASheet)), sink);
}
