import { builtIns } from '@spandrel/analyses';
import { loadStudy } from '@spandrel/study';
import { expect, test } from 'vitest';
import { draftSource } from './Draft';

const bytes = new TextEncoder().encode(
  Array.from({ length: 99 }, (_, i) => Math.sin(i).toFixed(3)).join('\n'),
);

function load(paths) {
  const records = paths.map((file, i) => ({ file, dt: 0.02, unit: 'g', scale: i + 1 }));
  const source = JSON.stringify({ design: { preset: 'CW12-30' }, hazard: { records }, analyses: ['nrha'] });
  const files = ['a.txt', 'b.dat'].map((name) => ({ name, id: name, bytes }));
  return loadStudy(draftSource({ fileName: 'tower.yaml', source, files, kept: [] }, builtIns));
}

test('one upload never stands for the files of two folders', async () => {
  await expect(load(['near/*.txt', 'far/*.txt'])).rejects.toThrow(/^tower.yaml:1: .*a.txt could be/);
  const { name, cases } = await load(['near/*.txt', 'near/a.txt', 'far/b.dat']);
  expect([name, cases.length]).toEqual(['tower', 3]);
});

test('stored records, which have forgotten their earthquakes, are not picked among', async () => {
  const [entry, spectrum] = [{ file: 'a.AT2' }, { code: 'asce7', sds: 1, sd1: 0.6, tl: 8 }];
  const hazard = { records: [entry], spectrum, scaling: { method: 'suite', best: 1 } };
  const source = JSON.stringify({ design: { preset: 'CW12-30' }, hazard, analyses: ['nrha'] });
  const kept = [{ entry, records: [{ name: 'a.AT2' }] }];
  await expect(loadStudy(draftSource({ fileName: 's', source, files: [], kept }, builtIns))).rejects.toThrow(
    'upload it again',
  );
});
