import { builtIns } from '@spandrel/analyses';
import { writeXlsx } from 'hucre/xlsx';
import { expect, test } from 'vitest';
import { buildLayout, exportColumns, exportRows, loadStudy, planVariant, uploadedFiles } from '..';

const load = (table, variants = 't.csv', more = '') =>
  loadStudy({
    registry: builtIns,
    fileName: 's.yaml',
    source: `analyses: [capacity]\ndesign: { preset: CW12-30 }\nvariants: ${variants}\n${more}`,
    files: uploadedFiles(new Map([['t.csv', typeof table === 'string' ? Buffer.from(table) : table]])),
  });
const variantsOf = async (...given) => [...(await load(...given)).variants];

const CLEAN = 'label,beam.depth,floorMass,rhoM\nA,0.75,1250,0.035\nB,1.5,900,0.07\n';
const ROWS = [
  { label: 'A', 'beam.depth': 0.75, floorMass: 1250, rhoM: 0.035 },
  { label: 'B', 'beam.depth': 1.5, floorMass: 900, rhoM: 0.07 },
];

test.each(
  Object.entries({
    clean: CLEAN,
    'UTF-16 and CRLF': Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`, 'utf16le'),
    'a title and empty rows': `Köln, beta\n,,,\n${CLEAN.replaceAll('\n', '\n\n,,,\n')}`,
    'semicolons and decimal commas':
      'sep=;\nlabel;beam.depth;floorMass;rhoM\nA;0,75;1.250;0,035\nB;1,5;900;7,0E-2',
    'tabs and other spellings':
      'LABEL\tBeam depth\tfloor_mass\tRHOM\t\nA\t.75\t1 250\t3.5%\t\nB\t1.5\t900\t7 %\t',
    'grouped thousands': CLEAN.replace('1250', '"1,250"'),
    'units in headings and cells':
      'label,beam.depth (mm),floorMass [kg],rhoM (%)\nA,750,1250 t,3.5\nB,150 cm,9e5,7',
    'zeros after a text': CLEAN.replace('A', 'A\0\0'),
    'units as last words': 'label,beam_depth_mm,floorMass t,rhoM %\nA,750,1250,3.5\nB,1500,900,7',
    'a row of units': 'label,beam.depth,floorMass,rhoM\n,(mm),t,-\nA,750,1250,0.035\nB,1500,900,0.07',
  }),
)('a table with %s', async (_, table) => expect(await variantsOf(table)).toEqual(ROWS));

test('a workbook, with notes on another sheet, formulas, per cents and merged cells', async () => {
  const workbook = (cells, merges = []) =>
    writeXlsx({
      sheets: [
        { name: 'Notes', rows: [['Read me']] },
        {
          name: 'Walls',
          rows: [
            ['Tower'],
            [],
            [null, 'label', 'beam.depth (mm)', 'floorMass', 'rhoM (%)'],
            [null, 'A', 750, '1250', 0.035],
            [null, 'B', null, 900, 7],
          ],
          cells: new Map(
            Object.entries({
              '3,4': { value: 0.035, style: { numFmt: '0.0%' } },
              '4,1': { richText: [{ text: 'B' }] },
              '4,2': { formula: '2*C4', formulaResult: 1500 },
              ...cells,
            }),
          ),
          merges,
        },
      ],
    });
  expect(await variantsOf(await workbook({}))).toEqual(ROWS);
  const merged = await workbook({ '4,3': { value: null } }, [
    { startRow: 3, endRow: 4, startCol: 3, endCol: 3 },
  ]);
  expect((await variantsOf(merged))[1].floorMass).toBe(1250);
  for (const [cell, cause] of [
    [{ value: new Date('2024-05-01') }, /line 5, floorMass: .*DATE/],
    [{ value: null, formula: '2*D4' }, /line 5, floorMass: .*NO-STORED-VALUE/],
  ])
    await expect(load(await workbook({ '4,3': cell }))).rejects.toThrow(cause);
  await expect(load(merged.slice(0, 900))).rejects.toThrow(/cannot be read as an xlsx workbook/);
});

test('a single column may have decimal commas, and a label may look like a unit', async () => {
  expect(await variantsOf('beta\n0,25\n-0,5')).toEqual([{ beta: 0.25 }, { beta: -0.5 }]);
  expect(await variantsOf('label,beta\nS,\nM,0.5')).toEqual([{ label: 'S' }, { label: 'M', beta: 0.5 }]);
});

test('a row of numbers that is left out as a comment is announced', async () => {
  expect((await load('label,beta\nA,0\n# a remark\n# 2,0.5')).warnings).toEqual([
    expect.stringMatching(/^t.csv: .*line 4/),
  ]);
});

test('a code page is announced, and can be named', async () => {
  const table = Buffer.from('label,beta\nK\xfdr\xfe,0\n', 'latin1');
  expect((await load(table)).warnings).toEqual([expect.stringContaining('Windows-1252')]);
  expect(await variantsOf(table, '{ file: t.csv, encoding: windows-1254 }')).toEqual([
    { label: 'Kırş', beta: 0 },
  ]);
});

test('rows are crossed with vary, may hold lists, and leave empty cells to the design', async () => {
  const study = await load(
    '',
    '[{ storeys: 20, pier: { thickness: [{ storeys: 20, value: 500 mm }] } }, { n0: 0.15 }]',
    'vary: { beta: [0, 0.5] }',
  );
  const plans = [...study.variants].map((values) => planVariant(study, values));
  expect(plans[0].design.pier.thickness).toEqual([{ storeys: 20, value: 0.5 }]);
  const rows = plans.flatMap(({ values }) =>
    exportRows({ values, runs: [{ outputs: {} }] }, exportColumns(buildLayout(study))),
  );
  expect(rows.map(({ storeys, n0, beta }) => [storeys, n0, beta])).toEqual([
    [20, 0.125, 0],
    [20, 0.125, 0.5],
    [30, 0.15, 0],
    [30, 0.15, 0.5],
  ]);
});

test.each([
  ['beta,florMass\n0,1', /s.yaml:3: variants: t.csv: line 1, column "florMass": .*did you mean "floorMass"/],
  ['beta,floorMass (m)\n0,1', /line 1, .*expected a mass/],
  ['beta,Beta\n0,1', /two columns/],
  ['beta,floorMass\n0,5,1000', /line 2: "1000" is in column 3/],
  ['beta,floorMass\n0,900\n1', /line 3: it has 1 cells/],
  ['beta,floorMass\n0,"1,250"', /line 2, floorMass: "1,250" could be read in two ways/],
  ['beta;floorMass\n0;1.250', /could be read in two ways/],
  ['beta,floorMass\n0,1/2/2024', /expected a number/],
  ['beta,floorMass\n0,#REF!', /expected a number/],
  ['beta,floorMass\n0,n/a', /t.csv: line 2, floorMass: expected a number, found n\/a/],
  ['beam.depth\n1\n\n9', /t.csv: line 4, beam.depth: .*no opening/],
  ['beta\n', /no rows/],
  ['floorMass\n1,250\n1,300', /line 2, floorMass: "1,250" could be read in two ways/],
  ['beam.depth (mm),beta\nm,-\n1,0', /gives another unit, m/],
  ['label,beta\nA,0.1\nTotal,0.1', /line 3: .*row of totals/],
  ['', /empty/],
])('%j is refused', (table, cause) => expect(load(table)).rejects.toThrow(cause));
