// What a study makes of zips, workbooks, corrections, spectra's headings and text that cannot be stored.
import { builtIns } from '@spandrel/analyses';
import { decodeText, MOST } from '@spandrel/base';
import { readRecordFile, readStudyFile } from '@spandrel/files';
import { loadStudy, uploadedFiles } from '@spandrel/study';
import { expectClose } from '@spandrel/testing';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { at2, csmip, csv, OTHER, renadic, WAVE, workbookParts, zip } from './madeRecords';

const root = mkdtempSync(join(tmpdir(), 'spandrel-'));
afterAll(() => rmSync(root, { recursive: true }));

const HEAD = 'design: { preset: CW12-30 }\nanalyses: [capacity]\n';
const withRecords = (entry) => `${HEAD}hazard: { records: [${entry}] }`;

function uploaded(source, files = {}) {
  const uploads = new Map(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]));
  return loadStudy({ fileName: 's.yaml', source, registry: builtIns, files: uploadedFiles(uploads) });
}

function written(files) {
  const folder = mkdtempSync(join(root, 'study-'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

function onDisk(source, files) {
  const path = join(written({ ...files, 's.yaml': source }), 's.yaml');
  return readStudyFile(path, { registry: builtIns, onWarning: () => undefined });
}

const names = ({ cases }) => cases.map(({ name }) => name);
const expectSamples = (samples, values, within = 1e-6) => {
  expect(samples).toHaveLength(values.length);
  values.forEach((a, i) => expectClose(samples[i], a, within, { scale: 1 }));
};

const PEER = zip({
  'set/': '',
  'set/A000.AT2': at2('0'),
  'set/A090.AT2': at2('90', OTHER),
  'set/A-HNZ10.AT2': at2('HNZ10'),
  'set/A000.VT2': at2('0').replace('ACCELERATION', 'VELOCITY'),
  '__MACOSX/set/._A000.AT2': '\0\x05\x16\x07',
});

describe.each([uploaded, onDisk])('zips, %o', (load) => {
  test.each([
    'a.zip',
    '{ file: a.zip }',
    '{ folder: a.zip }',
    '{ file: a.zip/*.at2 }',
    '{ folder: a.zip/set }',
    '{ file: "*.zip" }',
  ])('%s', async (entry) => {
    const study = await load(withRecords(entry), { 'a.zip': PEER });
    expect(names(study)).toEqual(['A000.AT2', 'A090.AT2']);
    expectSamples(study.cases[1].motion.samples, OTHER);
    expect(study.warnings.join()).toMatch(/left out A-HNZ10.AT2 \(it is a vertical component\)/);
  });

  test('one file of a zip, and one that is not there', async () => {
    expect(names(await load(withRecords('a.zip/A090.AT2'), { 'a.zip': PEER }))).toEqual(['A090.AT2']);
    await expect(load(withRecords('a.zip/B.AT2'), { 'a.zip': PEER })).rejects.toThrow(
      /a.zip\/B.AT2: no such file in the zip/,
    );
    await expect(load(withRecords('b.zip'), {})).rejects.toThrow(/s.yaml:3: .*b.zip: no such file/);
  });

  test('a zip of zips gives the corrected file of a recording, and not its Volume 1 too', async () => {
    const station = zip({ 'CE1.V1': renadic('90', OTHER), 'CE1.V2': csmip('UP', OTHER) + csmip('90', WAVE) });
    const study = await load(withRecords('{ file: a.zip, component: horizontal }'), {
      'a.zip': zip({ 'ce1.zip': station }),
    });
    expect(names(study)).toEqual(['CE1.V2']);
    expectSamples(study.cases[0].motion.samples, WAVE);
  });

  test('pairs come from a zip, each side corrected', async () => {
    const raised = (values) => values.map((a) => a + 0.05);
    const files = {
      'a.zip': zip({ 'A000.AT2': at2('0', raised(WAVE)), 'A090.AT2': at2('90', raised(OTHER)) }),
    };
    for (const entry of ['file: a.zip, pairs: true', 'x: a.zip/A000.AT2, y: a.zip/A090.AT2']) {
      const study = await load(
        withRecords(`{ ${entry}, baseline: mean, filter: { lowPass: 40 Hz } }`),
        files,
      );
      expect(names(study)).toEqual(['A000.AT2 + A090.AT2']);
      expectSamples(study.cases[0].motion.samples, WAVE, 1e-4);
      expectSamples(study.cases[0].motion.y, OTHER, 1e-4);
      expect(study.warnings.join()).not.toMatch(/baseline/);
    }
  });
});

test('a zip beside what was unpacked from it is left shut, and a folder may be named like a zip', async () => {
  const files = { 'in/a.zip': PEER, 'in/A000.AT2': at2('0'), 'only/a.zip': PEER, 'b.zip/B.AT2': at2('0') };
  expect(names(await onDisk(withRecords('{ folder: in }'), files))).toEqual(['A000.AT2']);
  expect(names(await onDisk(withRecords('{ folder: only }'), files))).toEqual(['A000.AT2', 'A090.AT2']);
  expect(names(await onDisk(withRecords('{ folder: b.zip }'), files))).toEqual(['B.AT2']);
});

test('a zip that is damaged, too large or too deep is refused', async () => {
  const load = (bytes) => uploaded(withRecords('a.zip'), { 'a.zip': bytes });
  const sized = (size) => {
    const bytes = Buffer.from(zip({ 'A.AT2': at2('0') }));
    bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
    return bytes;
  };
  const flipped = Buffer.from(zip({ 'A.AT2': at2('0') }, 0));
  flipped[flipped.indexOf('E-1') + 2] ^= 2;
  for (const bytes of [PEER.subarray(0, 2000), flipped, sized(1000)])
    await expect(load(bytes)).rejects.toThrow(/damaged/);
  await expect(load(sized(MOST.zipBytes + 1))).rejects.toThrow(/a.zip: it unpacks to more than 500 MB/);
  await expect(load(sized(MOST.fileBytes + 1))).rejects.toThrow(/A.AT2: it unpacks to more than 64 MB/);
  await expect(load([1, 2, 3].reduce((inner) => zip({ 'b.zip': inner }), PEER))).rejects.toThrow(
    /more than 3 deep/,
  );
  await expect(load('<html>')).rejects.toThrow(/it is not a zip/);
});

describe('a record in xlsx', () => {
  const sheet = (values) => [['Depot'], [], ['Time (s)', 'Acc (g)'], ...values.map((a, i) => [i / 100, a])];
  const book = (sheets) => zip(workbookParts(sheets));

  test('it is found among the sheets, or chosen', async () => {
    const files = {
      'a.xlsx': book({ Notes: [['From the client']], NS: sheet(WAVE) }),
      'b.xlsx': book({ NS: sheet(WAVE), EW: sheet(OTHER) }),
    };
    const { cases } = await uploaded(withRecords('a.xlsx, { file: b.xlsx, sheet: ew }'), files);
    expect(cases.map(({ motion }) => motion.dt)).toEqual([0.01, 0.01]);
    [WAVE, OTHER].forEach((values, i) => expectSamples(cases[i].motion.samples, values));
    await expect(uploaded(withRecords('b.xlsx'), files)).rejects.toThrow(/choose one of NS, EW with sheet/);
  });

  test('an empty cell is blamed on its row, and a list among records is left out', async () => {
    const files = { 'a.xlsx': book({ NS: sheet(WAVE.with(10, null)) }) };
    await expect(uploaded(withRecords('a.xlsx'), files)).rejects.toThrow(/a.xlsx: line 14: a cell is empty/);
    const list = book({ List: Array(30).fill(['A000', 7.1, 12]) });
    expect(names(await uploaded(withRecords('"*"'), { 'list.xlsx': list, 'A.AT2': at2('0') }))).toEqual([
      'A.AT2',
    ]);
  });

  test('a single record is read with its options, which are checked', async () => {
    const folder = written({
      'a.zip': zip({ 'a.xlsx': book({ NS: sheet(WAVE.map((a) => a + 1)) }) }),
      'b.zip': PEER,
    });
    const read = (name, options) => readRecordFile(join(folder, name), options);
    expectSamples((await read('a.zip', { baseline: 'mean' })).samples, WAVE, 1e-4);
    await expect(read('b.zip')).rejects.toThrow(/holds 4 files; name one/);
    await expect(read('a.zip', { baseline: 'flat' })).rejects.toThrow(
      /baseline: expected one of mean, linear/,
    );
    await expect(read('a.zip', { filter: { highPass: 25, lowPass: 0.1 } })).rejects.toThrow(
      /must be below lowPass/,
    );
    await expect(read('a.zip', { filter: { highpass: 1 } })).rejects.toThrow(/did you mean "highPass"/);
  });
});

test('options that are not set are not in the definition', async () => {
  const { definition } = await uploaded(withRecords('{ file: a.csv }'), { 'a.csv': csv() });
  expect(definition.hazard.records).toStrictEqual([{ file: 'a.csv', scale: 1 }]);
});

test.each([
  [
    'beam.depth: { from: 1, to: 1.25, step: 0.1 }',
    ['vary.beam.depth: steps of 0.1 from 1 stop at 1.2, so 1.25 is not taken'],
  ],
  [
    'storeys: { from: 10, to: 15, step: 2 }',
    ['vary.storeys: steps of 2 from 10 stop at 14, so 15 is not taken'],
  ],
  ['beam.depth: { from: 0.9, to: 1.2, step: 0.1 }', []],
])('the range %s', async (range, expected) => {
  const { warnings } = await uploaded(`${HEAD}vary: { ${range} }`);
  expect(warnings.filter((each) => each.startsWith('vary'))).toEqual(expected);
});

describe("a site's spectrum", () => {
  const load = (heading, separator = ',') =>
    uploaded(`${HEAD}hazard: { spectrum: { code: site, file: s.csv } }`, {
      's.csv': `${heading}\n${'0,0.6\n0.5,1.5\n8,0.1'.replaceAll(',', separator)}`,
    });
  test.each([
    ...[
      'T,Sa(T)',
      'T,Sa/g',
      'T (s),Sa(T) (g)',
      'T/s,Sa(T)/g',
      'T [sec],Sae(T) [g]',
      'Period T (s),Spectral acceleration Sa (g)',
    ],
    ...[
      'Period in s,Design spectral acceleration in g',
      'Natural period,Sa (5% damping)',
      'Period (s),"Sa (g, 5% damped)"',
    ],
    ...[
      'Periyot (sn),Spektral ivme (g)',
      'Spectral Period (sec),Risk-targeted MCER spectral acceleration (g)',
      'T,S_a',
    ],
    ...['Period (s),Spectral acceleration (g)', 'Period and spectral acceleration\nT,Sa'],
  ])('headed %s', async (heading) =>
    expect((await load(heading)).definition.hazard.spectrum.points).toEqual([
      [0, 0.6],
      [0.5, 1.5],
      [8, 0.1],
    ]),
  );
  test('it may be pasted with its code fence', async () => {
    const study = await uploaded(`${HEAD}hazard: { spectrum: { code: site, file: s.csv } }`, {
      's.csv': '```csv\nT,Sa\n0,1\n8,0.1\n```',
    });
    expect(study.definition.hazard.spectrum.points).toEqual([
      [0, 1],
      [8, 0.1],
    ]);
  });
  test('its unit is kept', async () => {
    for (const study of [
      await load('T,Se(T) [m/s2]'),
      await load('T,Sa(T) in m/s2'),
      await load('Period (s) Sa (m/s2)', ' '),
    ])
      expectClose(study.definition.hazard.spectrum.points[1][1], 1.5 / 9.80665, 1e-12);
  });
  test.each([
    'T,Sa/ag',
    'T,Sa/PGA',
    'T,Sd (m)',
    'T,Vertical Sa (g)',
    'T,log Sa (g)',
    'T,Sa (2% damping)',
    'Frequency (Hz),Sa',
    'T,Sa (g) x 10',
    'T,Sa 2% damping (g)',
  ])('it is refused when headed %s', (heading) =>
    expect(load(heading)).rejects.toThrow(/s.csv: line 1, column/),
  );
});

describe('text that cannot be stored', () => {
  test.each([
    ...['\\0', '\\x00', '\\u0000', '\0'].map((text) => [`variants: [{ label: "a${text}b" }]`, 'a NUL']),
    ['# a\0b', 'a NUL'],
    ['derived: { "a\\0": 1 }', 'a NUL'],
    ['name: "a\\ud800"', 'half of a surrogate pair \\(U\\+D800\\)'],
    ['name: a\udc00', 'half of a surrogate pair'],
    ['hazard: { levels: { "\\U0000DFFF": {} } }', 'half of a surrogate pair'],
  ])('%j', (line, cause) =>
    expect(uploaded(HEAD + line)).rejects.toThrow(new RegExp(`s.yaml:3: it holds ${cause}`)),
  );

  test('a whole pair is a character like any other', async () => {
    expect((await uploaded(`${HEAD}name: "\\ud83c\\udfe2 🏢"`)).name).toBe('🏢 🏢');
    expect(decodeText(Buffer.from('\ufeffa🏢', 'utf16le'))).toBe('a🏢');
  });

  test.each([
    'label,beta\nA,0\nB\0C,0.5',
    Buffer.from('\ufefflabel,beta\nA,0\nB\ud800,0.5', 'utf16le'),
    zip(
      workbookParts({
        S: [
          ['label', 'beta'],
          ['A', 0],
          ['B_xD800_', 0.5],
        ],
      }),
    ),
    zip(
      workbookParts({
        S: [
          ['label', 'beta'],
          ['A', 0],
          ['B_x0000_C', 0.5],
        ],
      }),
    ),
  ])('in table %#', (table) =>
    expect(uploaded(`${HEAD}variants: t.csv`, { 't.csv': table })).rejects.toThrow(
      /t.csv: line 3.*: it holds (a NUL|half)/,
    ),
  );
});
