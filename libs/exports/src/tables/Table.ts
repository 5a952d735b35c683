import type { Column, Row } from '@spandrel/study';
import type { Writable } from 'node:stream';

export interface Table {
  columns: Column[];
  rows: AsyncIterable<Row>;
}

/** Streams a table in one format, and ends the stream. Formats with room for it also keep the study file. */
export type TableWriter = (table: Table, sink: Writable, source: string) => Promise<void>;
