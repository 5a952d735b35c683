import type { Quantity } from '@spandrel/base';
import type { Row } from '@spandrel/study';
import type { Writable } from 'node:stream';

export interface Table {
  columns: Quantity[];
  rows: AsyncIterable<Row>;
}

/** Streams a table in one format, and ends the stream. */
export type TableWriter = (table: Table, sink: Writable) => Promise<void>;
