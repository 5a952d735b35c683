import fc from 'fast-check';
import { stringify } from 'safe-stable-stringify';
import { expect, test } from 'vitest';
import { sortedJsonWriter } from './sortedJson';

test('it writes what safe-stable-stringify writes, whatever it wrote before', () => {
  const key = fc.oneof(fc.constantFrom('a', 'b', '2', '10', 'B'), fc.string({ unit: 'binary' }));
  const values = fc.anything({
    key,
    withTypedArray: true,
    withSparseArray: true,
    withDate: true,
    withNullPrototype: true,
  });
  const write = sortedJsonWriter();
  fc.assert(
    fc.property(values, values, (a, b) => {
      for (const value of [
        a,
        a,
        [a, b],
        [a, a],
        { x: a, y: b },
        { y: a, x: b },
        { y: b, x: b },
        [b],
        [],
        {},
        b,
      ])
        expect(write(value)).toBe(stringify(value));
    }),
    { numRuns: 500 },
  );
});

test('it sees a change that was made in place', () => {
  const [write, value] = [sortedJsonWriter(), { b: [1, 2], a: {} }];
  expect(write(value)).toBe('{"a":{},"b":[1,2]}');
  value.b.pop();
  value.a.c = 3;
  expect(write(value)).toBe('{"a":{"c":3},"b":[1]}');
});
