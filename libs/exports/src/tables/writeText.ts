import { stringify } from 'csv-stringify';
import { pipeline } from 'node:stream/promises';
import type { TableWriter } from './Table';

export const writeCsv: TableWriter = ({ columns, rows }, sink) =>
  pipeline(
    async function* () {
      yield columns.map(({ name }) => name);
      for await (const row of rows) yield columns.map(({ name }) => row[name]);
    },
    // Only text is kept from being read as a formula: a negative number stays a number.
    stringify({ cast: { boolean: String, string: (value) => ({ value, escape_formulas: true }) } }),
    sink,
  );

export const writeJson: TableWriter = ({ rows }, sink) =>
  pipeline(async function* () {
    let separator = '\n';
    yield '[';
    for await (const row of rows) {
      yield separator + JSON.stringify(row);
      separator = ',\n';
    }
    yield '\n]\n';
  }, sink);
