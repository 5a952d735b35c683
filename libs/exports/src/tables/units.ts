import { convert, parseUnit, unitFactor, usUnit } from '@spandrel/base';
import type { Column, Row } from '@spandrel/study';
import type { Table } from './Table';

const conversions = new Map<string, { unit: string; factor: number }>();

/** A derived output may have a unit that is not known, such as a currency. It stays as it is. */
function usConversion(unit: string): { unit: string; factor: number } {
  const us = parseUnit(unit) ? usUnit(unit) : unit;
  if (!conversions.has(unit)) conversions.set(unit, { unit: us, factor: unitFactor(unit, us) });
  return conversions.get(unit) as { unit: string; factor: number };
}

/** A table in US customary units. A column whose unit is in another column, as a curve's x is, converts row by row. */
export function inUsUnits({ columns, rows }: Table): Table {
  const numeric = columns.filter(({ type }) => type === 'number');
  async function* converted(): AsyncGenerator<Row> {
    for await (const row of rows) {
      for (const { name, unit } of numeric) {
        const ownUnit = name.startsWith('curve.') ? String(row[`${name}Unit`]) : undefined;
        const conversion = usConversion(ownUnit ?? unit);
        const value = row[name];
        if (typeof value === 'number') row[name] = convert(value, conversion.factor);
        if (ownUnit) row[`${name}Unit`] = conversion.unit;
      }
      yield row;
    }
  }
  const inUs = (column: Column): Column =>
    column.type === 'number' ? { ...column, unit: usConversion(column.unit).unit } : column;
  return { columns: columns.map(inUs), rows: converted() };
}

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
