import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toCsv } from '../charts/csv';
import { makeBins } from '../results/bins';
import { heatCells, traceOutline } from './heatCells';
import { applySelection, parseSelection } from './selection';

const column = (name, ...values) => ({ name, values: Float64Array.from(values) });
const results = { all: [0, 1, 2, 3], verdicts: ['meets', 'exceeds', 'collapsed', 'meets'] };
const [a, b, out] = [column('a', -1, -1, -1, 2), column('b', 0, 0, 0, 0), column('out', 1, 3, NaN, 8)];

test.each([
  ['in.a=-1_-1', [0, 1, 2]],
  ['in.out=_3', [0, 1]],
  ['in.out=_3&verdict=collapsed', [2]],
  ['in.a=0_&in.out=_3&verdict=collapsed', []],
  ['in.out=_', [0, 1, 2, 3]],
  ['in.a=_0&verdict=meets&verdict=collapsed', [0, 2]],
  ['in.a=junk&in.unknown=1_2', [0, 1, 2, 3]],
])('the address ?%s selects %j', (search, selected) => {
  expect(applySelection(results, parseSelection(new URLSearchParams(search), [a, out])).selected).toEqual(
    selected,
  );
});

test('a failure is counted in its cell, and left out of its mean', () => {
  expect(heatCells(results, [0, 1, 2, 3], [makeBins(a, 9, 2), makeBins(b, 9, 2)], out)).toEqual([
    { column: 0, row: 0, count: 3, meeting: 1, failed: 1, mean: 2 },
    { column: 1, row: 0, count: 1, meeting: 1, failed: 0, mean: 8 },
  ]);
});

test('two cells side by side share no outline', () => {
  const sides = traceOutline([0, 1].map((column) => ({ column, row: 0 })));
  expect(sides).toHaveLength(6);
  expect(sides.filter(([x1, , x2]) => x1 === x2).map(([x]) => x)).toEqual([-0.5, 1.5]);
});

test("a bin's range selects exactly its variants", () => {
  fc.assert(
    fc.property(fc.float64Array({ min: -1e6, max: 1e6, minLength: 1 }), (values) => {
      const { bins, positions } = makeBins({ values }, 3, 4);
      values.forEach((value, i) =>
        expect(bins.findIndex(({ from, to }) => from <= value && value <= to)).toBe(positions[i]),
      );
    }),
  );
});

test('in a saved table, text stays text and a gap stays empty', () => {
  expect(toCsv([['=1+1', 'a,"b"', -2, NaN, null]])).toBe(`'=1+1,"a,""b""",-2,,\n`);
});
