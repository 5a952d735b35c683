import { expect, test } from 'vitest';
import { keptEntries, keptRecords } from './keptRecords';

const entriesOf = (entries, names, scaling = undefined) =>
  keptEntries({
    definition: { hazard: { records: entries, scaling } },
    cases: names.map((name) => ({ name, synthetic: name.startsWith('synthetic') })),
  });
const namesOf = (all) => all.map(({ records }) => records.map(({ name }) => name));

const [single, pattern] = [{ file: 'C:\\data\\a (1).txt', dt: 0.01 }, { file: 'far/*.AT2' }];
const all = entriesOf(
  [single, pattern, { synthetic: 1 }],
  ['a (1).txt', 'b.at2 (E)', 'c.AT2', 'synthetic-1-1'],
);

test('each entry keeps the records that it gave, whatever its scale', () => {
  expect(namesOf(all)).toEqual([['a (1).txt'], ['b.at2 (E)', 'c.AT2']]);
  expect(keptRecords({ ...single, scale: 2 }, all, ['other.txt'])).toBe(all[0].records);
});

test('nothing is kept that could be the wrong record, or part of a suite', () => {
  const [east, north] = ['E', 'N'].map((component) => ({ file: 'a.txt', component }));
  expect(entriesOf([east, north], ['a.txt (E)', 'a.txt (N)'])).toEqual([]);
  expect(entriesOf([pattern], ['c.AT2'], { method: 'suite', best: 1 })).toEqual([]);
  expect(() => keptRecords({ ...single, dt: 0.02 }, all, [])).toThrow('upload it again');
});

test('uploads take the place of stored records only all together', () => {
  expect(keptRecords(pattern, all, ['b.at2', 'c.AT2'])).toBeUndefined();
  expect(() => keptRecords(pattern, all, ['b.at2'])).toThrow('c.AT2 is not');
  expect(() => keptRecords(pattern, all, ['new.AT2'])).toThrow('all must be');
});
