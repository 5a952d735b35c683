import { readXlsx } from 'hucre/xlsx';
import { PassThrough } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { writeXlsx } from './writeXlsx';

async function sheetsOf(rows, linesASheet?) {
  const sink = new PassThrough();
  const columns = Object.keys(rows[0]).map((name) => ({ name }));
  const [bytes] = await Promise.all([
    buffer(sink),
    writeXlsx({ columns, rows }, sink, 'a:\n  b', linesASheet),
  ]);
  return (await readXlsx(bytes)).sheets.map((sheet) => [sheet.name, sheet.rows]);
}

test('every value comes back as it was, in its column', async () => {
  const values = [
    '=1+1',
    ' <a> & "b" ',
    'Köln 😀\r\n',
    'bell\x07',
    '_x0041_',
    null,
    true,
    false,
    0,
    -1e-300,
    0.1 + 0.2,
  ];
  const wide = [...values, ...Array(700).keys()];
  const [[, [, row]]] = await sheetsOf([Object.fromEntries(wide.map((value, i) => [`c${i}`, value]))]);
  expect(row).toEqual(wide);
});

test('rows past the end of a sheet go on further ones, under the same headings', async () => {
  const rows = Array.from({ length: 6000 }, (_, i) => ({ i }));
  const sheet = (from) => [['i'], ...rows.slice(from, from + 2000).map(({ i }) => [i])];
  expect(await sheetsOf(rows, 2001)).toEqual([
    ['Results', sheet(0)],
    ['Study', [['a:'], ['  b']]],
    ['Results 2', sheet(2000)],
    ['Results 3', sheet(4000)],
  ]);
});
