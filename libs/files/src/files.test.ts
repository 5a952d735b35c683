import { builtIns } from '@spandrel/analyses';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { checkOutputFile, readStudyFile, writeOutputFile } from '.';

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'spandrel-'))));
afterEach(() => rmSync(folder, { recursive: true }));

test('a name that cannot be written is refused beforehand, and the check leaves nothing', () => {
  writeFileSync(join(folder, 'file'), '');
  checkOutputFile(join(folder, 'a.csv'));
  expect(() => checkOutputFile(join(folder, 'file', 'in', 'a.csv'))).toThrow(/there is no folder/);
  expect(() => checkOutputFile(join(folder, `${'a'.repeat(300)}.csv`))).toThrow(/cannot be written/);
  expect(readdirSync(folder)).toEqual(['file']);
});

test('a failed write leaves the earlier file, and no other', async () => {
  const path = join(folder, 'a.csv');
  writeFileSync(path, 'earlier');
  const full = Object.assign(new Error(), { code: 'ENOSPC' });
  await expect(writeOutputFile(path, () => Promise.reject(full))).rejects.toThrow(/a.csv: .*disk is full/);
  expect([readdirSync(folder), readFileSync(path, 'utf8')]).toEqual([['a.csv'], 'earlier']);
});

test.each([
  ['utf16le', '\ufeff', []],
  ['latin1', '', [expect.stringMatching(/read as Windows-1252/)]],
])('a study file in %s', async (encoding, mark, warnings) => {
  const path = join(folder, 's.yaml');
  writeFileSync(path, `${mark}name: Köln\ndesign: { preset: CW12-30 }\nanalyses: [capacity]`, encoding);
  expect(await readStudyFile(path, { registry: builtIns, onWarning: () => undefined })).toMatchObject({
    name: 'Köln',
    warnings,
  });
});
