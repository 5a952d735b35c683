import type { Worksheet } from 'exceljs';
import { once, type EventEmitter } from 'node:events';
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate } from 'node:timers/promises';
import type { TableWriter } from './Table';

/** A worksheet holds this many under its header; further ones go on another. */
const ROWS_A_SHEET = 1_048_575;
const CHARACTERS_A_CELL = 32_767;
const ROWS_AT_ONCE = 200;

type Queue = EventEmitter & { _writableState: { needDrain: boolean } };

/** Where a sheet's XML waits to be compressed. The library fills it without waiting, so the writer has to. */
function queueOf(sheet: Worksheet): Queue | undefined {
  return (sheet as Worksheet & { stream?: { pipes?: Queue[] } }).stream?.pipes?.[0];
}

/** Text is written as text, never as a formula, whatever it begins with. */
export const writeXlsx: TableWriter = async ({ columns, rows }, sink, source) => {
  const { default: excel } = await import('exceljs');
  const stream = new PassThrough();
  const written = pipeline(stream, sink);
  const workbook = new excel.stream.xlsx.WorkbookWriter({
    stream,
    useStyles: false,
    useSharedStrings: false,
  });
  workbook.creator = workbook.lastModifiedBy = 'Spandrel';
  const add = (sheet: Worksheet, cells: unknown[]): void =>
    sheet
      .addRow(
        cells.map((cell) => (typeof cell === 'string' ? cell.slice(0, CHARACTERS_A_CELL) || null : cell)),
      )
      .commit();
  const resultsSheet = (name: string): Worksheet => {
    const sheet = workbook.addWorksheet(name, { views: [{ state: 'frozen', ySplit: 1 }] });
    sheet.columns = columns.map((column) => ({ width: Math.max(12, column.name.length + 2) }));
    add(
      sheet,
      columns.map((column) => column.name),
    );
    return sheet;
  };

  async function write(): Promise<void> {
    let sheet = resultsSheet('Results');
    const study = workbook.addWorksheet('Study');
    study.columns = [{ width: 120 }];
    for (const line of source.split(/\r?\n/)) add(study, [line]);
    study.commit();
    let count = 0;
    for await (const row of rows) {
      if (count > 0 && count % ROWS_A_SHEET === 0) {
        sheet.commit();
        sheet = resultsSheet(`Results ${count / ROWS_A_SHEET + 1}`);
      }
      add(
        sheet,
        columns.map(({ name }) => row[name]),
      );
      if (++count % ROWS_AT_ONCE > 0) continue;
      await setImmediate();
      const queue = queueOf(sheet);
      if (queue?._writableState.needDrain) await once(queue, 'drain');
      if (stream.destroyed) return;
    }
    sheet.commit();
    await workbook.commit();
  }
  await Promise.all([written, write().catch((error: Error) => stream.destroy(error))]);
};
