import { badInput } from '@spandrel/base';
import type { StoredStudy } from '@spandrel/store';
import { peekStudy, type Queries } from '@spandrel/store';
import { extname } from 'node:path';
import type { Writable } from 'node:stream';
import type { Table } from './Table';
import { tables, type Selection } from './tables';
import { inUsUnits, withUnitsInNames } from './units';
import { writeParquet } from './writeParquet';
import { writeCsv, writeJson } from './writeText';
import { writeXlsx } from './writeXlsx';

const writers = { csv: writeCsv, json: writeJson, xlsx: writeXlsx, parquet: writeParquet };

type ExportFormat = keyof typeof writers;

export const exportFormats = Object.keys(writers) as ExportFormat[];

export interface ExportOptions extends Selection {
  table?: keyof typeof tables;
  units?: 'si' | 'us';
}

/** The format of a file's extension. `others` are further extensions that the caller takes, for the message. */
export function parseExportFormat(fileName: string, others: string[] = []): ExportFormat {
  const extension = extname(fileName).slice(1).toLowerCase();
  if (Object.hasOwn(writers, extension)) return extension as ExportFormat;
  throw badInput(
    `${fileName}: the name must end in one of ${[...exportFormats.map((format) => `.${format}`), ...others].join(', ')}`,
  );
}

/** Streams a table that is in SI units, and ends the stream. `source` is the study file. */
export function writeTable(
  table: Table,
  {
    format,
    sink,
    units,
    source,
  }: Pick<ExportOptions, 'units'> & { format: ExportFormat; sink: Writable; source: string },
): Promise<void> {
  const converted = units === 'us' ? inUsUnits(table) : table;
  // A bare name always means SI, so that numbers in feet are never taken for metres.
  return writers[format](
    units === 'us' || format === 'xlsx' ? withUnitsInNames(converted) : converted,
    sink,
    source,
  );
}

/** Streams one of a study's tables, by default a row for each variant and case, and ends the stream. */
export async function exportStudy(
  db: Queries,
  study: StoredStudy,
  {
    format,
    sink,
    table = 'rows',
    units = 'si',
    ...selection
  }: ExportOptions & { format: ExportFormat; sink: Writable },
): Promise<void> {
  const source = (await peekStudy(db, { id: study.id }))?.source ?? '';
  await writeTable(tables[table](db, study, selection), { format, sink, units, source });
}
