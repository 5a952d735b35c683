import type { Column, Row } from '@spandrel/study';
import { pipeline } from 'node:stream/promises';
import type { TableWriter } from './Table';

const ROWS_A_GROUP = 10_000;
const TYPES = { number: 'DOUBLE', integer: 'INT32', boolean: 'BOOLEAN', string: 'STRING' } as const;

function columnCells({ name, type }: Column, rows: Row[]): unknown[] {
  return rows.map(({ [name]: value }) =>
    value === null ? null : type === 'string' ? String(value) : type === 'boolean' ? value : Number(value),
  );
}

/** The columns' units and the study file go in the file's metadata. */
export const writeParquet: TableWriter = async ({ columns, rows }, sink, source) => {
  const { ByteWriter, ParquetWriter, schemaFromColumnData } = await import('hyparquet-writer');
  const bytes = new ByteWriter();
  const parquet = new ParquetWriter({
    writer: bytes,
    schema: schemaFromColumnData({
      columnData: columns.map(({ name, type }) => ({ name, type: TYPES[type], nullable: true, data: [] })),
    }),
    kvMetadata: [
      {
        key: 'units',
        value: JSON.stringify(Object.fromEntries(columns.map(({ name, unit }) => [name, unit]))),
      },
      { key: 'study', value: source },
    ],
  });
  /** Empties the buffer. The writer keeps its place in the file apart. */
  const take = (): Uint8Array => {
    const chunk = bytes.getBytes().slice();
    bytes.index = 0;
    return chunk;
  };
  const write = async (group: Row[]): Promise<void> =>
    parquet.write({
      columnData: columns.map((column) => ({ name: column.name, data: columnCells(column, group) })),
      rowGroupSize: ROWS_A_GROUP,
    });

  await pipeline(async function* () {
    let group: Row[] = [];
    for await (const row of rows) {
      if (group.push(row) < ROWS_A_GROUP) continue;
      await write(group);
      group = [];
      yield take();
    }
    if (group.length > 0) await write(group);
    await parquet.finish();
    yield take();
  }, sink);
};
