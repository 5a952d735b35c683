import type { Row } from '@spandrel/study';
import type { Table } from './Table';

/** A table whose columns are named as `momentCapacity (kN·m)`. */
export function withUnitsInNames({ columns, rows }: Table): Table {
  const renamed = columns.map((column) =>
    column.unit ? { ...column, name: `${column.name} (${column.unit})` } : column,
  );
  async function* all(): AsyncGenerator<Row> {
    for await (const row of rows)
      yield Object.fromEntries(columns.map(({ name }, i) => [renamed[i].name, row[name]]));
  }
  return { columns: renamed, rows: all() };
}
