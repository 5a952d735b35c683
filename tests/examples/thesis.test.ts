import { expectClose, referenceTable, sharedFile, withShared } from '@spandrel/testing';
import { mean } from 'simple-statistics';
import { expect, test } from 'vitest';
import { exampleRows } from './runExample';

const matching = (rows, { building, n0, rhoM, beta }) =>
  rows.find(
    (row) =>
      (row.preset ?? building) === building &&
      (row.n0 ?? n0) === n0 &&
      row.rhoM === rhoM &&
      row.beta === beta,
  );

test('thesis-estimate.yaml covers all eight presets, and gives table 5.9 for CW12-30', async () => {
  const rows = await exampleRows('thesis-estimate');
  const admissible = rows.filter(({ status }) => status === 'ok');
  expect(new Set(admissible.map(({ preset }) => preset)).size).toBe(8);
  expect(
    rows.filter((row) => !admissible.includes(row)).map(({ n0, rhoM, beta }) => [n0, rhoM, beta]),
  ).toEqual(new Array(4).fill([0.075, 0.1035, -1]));
  const printed = referenceTable('thesis-table-5-9.csv').filter(({ building }) => building === 'CW12-30');
  expect(printed).toHaveLength(29);
  for (const row of printed) expectClose(matching(rows, row).ductility, row.ductility, 0.06);
});

test('thesis-migration.yaml runs as shipped, and shear migrates', async () => {
  const [row] = await exampleRows('thesis-migration', { vary: { beta: [0], rhoM: [0.069] } });
  expect(row.status).toBe('ok');
  expect(row.shearShareAtPeakMoment).toBeGreaterThan(0.6);
  expect(row.migration).toBeGreaterThan(1.1);
});

test.runIf(withShared)("under TCU065-E it gives the thesis's nine moments, and its migration", async () => {
  const rows = await exampleRows('thesis-migration', {
    'hazard/records': [{ file: sharedFile('records/TCU065-E.ATH'), dt: 0.005, unit: 'g' }],
  });
  const printed = referenceTable('thesis-table-8.csv');
  expect(rows).toHaveLength(9);
  for (const row of printed) expectClose(matching(rows, row).overturningMoment, row.overturningMoment, 0.1);
  const share = (table) => mean(table.map((row) => row.shearShareAtPeakMoment));
  expectClose(share(rows), share(printed), 0.1);
});
