import { expect, test } from 'vitest';
import { keptEntries, keptRecords } from './keptRecords';

const entry = { file: 'a.zip', scale: 1, baseline: 'mean' };
const cases = [{ name: 'A000.AT2', synthetic: false }];
const kept = keptEntries({ definition: { hazard: { records: [entry] } }, cases });

test("a zip's stored records are used until the zip is uploaded again", () => {
  expect(keptRecords(entry, kept, ['other.AT2'])).toEqual(cases);
  expect(keptRecords(entry, kept, ['a.zip'])).toBeUndefined();
});

test.each([{ baseline: undefined }, { baseline: 'linear' }, { filter: { highPass: 0.1 } }])(
  'stored records do not stand for those of %o',
  (change) => expect(() => keptRecords({ ...entry, ...change }, kept, [])).toThrow(/upload it again/),
);
