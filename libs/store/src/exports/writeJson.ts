import { pipeline } from 'node:stream/promises';
import type { TableWriter } from './Table';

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
