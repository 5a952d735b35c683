import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { boxText, parseTyped, readTypedList, StudyText } from './StudyText';

const SOURCE = `# A study
design:
  preset: CW12-30
  n0: 0.10 # gravity
  beam.depth: 750 mm
sampling: grid
outputs: { cost: steelMass * 2 }
`;
const text = new StudyText(SOURCE);

test('a change keeps the comments and what the form does not show', () => {
  expect(text.with(['design', 'n0'], 0.125).source).toBe(SOURCE.replace('0.10', '0.125'));
  expect(text.with(['design', 'pier', 'leg'], 5).with(['design', 'pier', 'leg'], undefined).source).toBe(
    SOURCE,
  );
});

test('a field under a dotted key is read and changed where it stands', () => {
  expect(text.get(['design', 'beam', 'depth'])).toBe('750 mm');
  expect(text.with(['design', 'beam', 'depth'], 1).source).toBe(SOURCE.replace('750 mm', '1'));
});

test('a word or an alias gives place to keys, and an empty file takes them', () => {
  expect(text.with(['sampling', 'count'], 5).get(['sampling'])).toEqual({ count: 5 });
  const aliased = new StudyText('a: &x { b: 1, c: 2 }\nd: *x\n').with(['d', 'b'], 3);
  expect(parse(aliased.source)).toEqual({ a: { b: 1, c: 2 }, d: { b: 3, c: 2 } });
  expect(new StudyText('').with(['hazard', 'records', 0], { file: 'a' }).get([])).toEqual({
    hazard: { records: [{ file: 'a' }] },
  });
});

test('a file pasted from a web page keeps its structure', () => {
  expect(new StudyText('design:\n\u00a0\u00a0n0:\u00a00.1').get([])).toEqual({ design: { n0: 0.1 } });
});

test('a broken file is a fault, not an exception', () => {
  for (const source of ['a: [', '- 1', 'a: *missing']) expect(new StudyText(source).fault).toBeTruthy();
});

test('whatever is set is read back', () => {
  const value = fc.oneof(fc.string(), fc.double({ noNaN: true }), fc.boolean(), fc.array(fc.integer()));
  const path = fc.constantFrom(['name'], ['design', 'n0'], ['design', 'preset'], ['vary', 'beam.depth']);
  fc.assert(
    fc.property(path, value, (path, value) => void expect(text.with(path, value).get(path)).toEqual(value)),
  );
});

test('a box holds numbers, lists and text', () => {
  expect(['', ' 1e3', '750 mm', '1,5', '[1, 2]', '[1,'].map(parseTyped)).toEqual([
    undefined,
    1000,
    '750 mm',
    1.5,
    [1, 2],
    '[1,',
  ]);
  expect(parseTyped(boxText([{ storeys: 2, value: 0.5 }]))).toEqual([{ storeys: 2, value: 0.5 }]);
});

test.each([
  ['1,2,3', [1, 2, 3]],
  ['0.1,0.2', [0.1, 0.2]],
  ['[0.5, 750 mm, ]', [0.5, '750 mm']],
  ['0,5, 0,75', [0.5, 0.75]],
  ['1,5; 2 m', [1.5, '2 m']],
  ['max(1, n0), 2', ['max(1, n0)', 2]],
  [
    '[[1, 2], [3, 4]]',
    [
      [1, 2],
      [3, 4],
    ],
  ],
])('the list %s', (typed, value) => expect(readTypedList(typed)).toEqual({ value }));

test.each([
  ['3,5', ['3,5'], ['3.5', '3, 5']],
  ['1,250', ['1,250'], ['1250', '1.25', '1, 250']],
  ['3,5 m', ['3,5 m'], ['3.5 m', '3, 5 m']],
  ['1,250, 1,500', ['1,250', '1,500'], ['1250, 1,500', '1.25, 1,500']],
])('the list %s is asked about, and is no numbers meanwhile', (typed, value, answers) =>
  expect(readTypedList(typed)).toMatchObject({ value, question: { answers } }),
);

test.each([
  'a: [1, 2] # first\n',
  'a:\n  # first\n  - 1 # second\n  - 2 # third\n',
  'a: { from: 1, to: 2 } # first\n',
])('editing %j keeps its comments', (source) => {
  for (const value of [[1, 2, 3], [2], [], { from: 0, to: 3 }]) {
    const edited = new StudyText(source).with(['a'], value);
    expect(edited.get(['a'])).toEqual(value);
    expect(edited.source.match(/# \w+/g).sort()).toEqual(source.match(/# \w+/g).sort());
  }
});
