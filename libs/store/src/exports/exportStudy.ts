import { badInput } from '@spandrel/base';
import { columnsOf, rowsOf, type Row } from '@spandrel/study';
import { extname } from 'node:path';
import type { Writable } from 'node:stream';
import { readResults } from '../queries/readResults';
import type { StoredStudy } from '../queries/readStudy';
import type { Queries } from '../server/openStore';
import { writeCsv } from './writeCsv';
import { writeJson } from './writeJson';

const writers = { csv: writeCsv, json: writeJson };

type ExportFormat = keyof typeof writers;

export function exportFormatOf(fileName: string): ExportFormat {
  const extension = extname(fileName).slice(1).toLowerCase();
  if (Object.hasOwn(writers, extension)) return extension as ExportFormat;
  throw badInput(`${fileName}: the name must end in one of .${Object.keys(writers).join(', .')}`);
}

/** Streams one row for each variant and record, and ends the stream. */
export async function exportStudy(
  db: Queries,
  study: StoredStudy,
  { format, sink }: { format: ExportFormat; sink: Writable },
): Promise<void> {
  const columns = columnsOf(study.layout);
  async function* rows(): AsyncGenerator<Row> {
    for await (const variant of readResults(db, study)) yield* rowsOf(variant, columns);
  }
  await writers[format]({ columns, rows: rows() }, sink);
}
