import { expectClose } from '@spandrel/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packCurves, unpackCurves } from './packing';

const value = fc.option(fc.double({ min: -1e12, max: 1e12, noNaN: true }));
const line = fc.record({ name: fc.string({ unit: 'grapheme' }), x: fc.array(value), y: fc.array(value) });

test('curves come back with their names, their gaps and six digits', () => {
  fc.assert(
    fc.property(fc.array(line), (lines) => {
      const { lines: back } = unpackCurves(Buffer.from(packCurves({ lines })));
      expect(back.map(({ name }) => name)).toEqual(lines.map(({ name }) => name));
      const [after, before] = [back, lines].map((list) => list.flatMap(({ x, y }) => [x.length, ...x, ...y]));
      expect(after).toHaveLength(before.length);
      before.forEach((number, i) => {
        if (number === null) expect(after[i]).toBeNull();
        else expectClose(after[i], number, 6e-6, { scale: Math.abs(number) + 1e-30 });
      });
    }),
  );
});

test('a list that several lines share is kept once, and bytes that are cut short are refused', () => {
  const time = Array.from({ length: 1000 }, (_, i) => i / 100);
  const curves = { a: [{ name: 'A', x: time, y: time }], b: [{ name: 'B', x: time, y: [0.1] }] };
  const bytes = packCurves(curves);
  expect(bytes.length).toBeLessThan(4200);
  expect(unpackCurves(bytes)).toEqual(curves);
  expect(() => unpackCurves(bytes.subarray(0, -1))).toThrow();
});
