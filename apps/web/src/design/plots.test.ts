import { expect, test } from 'vitest';
import { buildPlots } from './plots';

const HEIGHT = { label: 'Height', unit: 'm' };
const layout = {
  analyses: [{ curves: [{ name: 'drift', x: { label: 'Drift', unit: '' }, y: HEIGHT, output: 'peak' }] }],
  records: [{ name: 'a' }, { name: 'b' }, { name: 'c' }],
  limits: [{ output: 'peak', max: 5 }],
};
const task = (record, x, name = 'Peak') => ({ record, curves: { drift: [{ name, x, y: [0, 4] }] } });
const names = (curves, record) => buildPlots({ layout, curves }, record)[0].lines.map(({ name }) => name);

test('envelopes show each record, their mean and the limit', () => {
  const [{ lines, xLimits }] = buildPlots(
    { layout, curves: [task(0, [1, 2]), task(1, [2, 4]), task(2, [6, 3])] },
    0,
  );
  expect(lines.map(({ name }) => name)).toEqual(['b', 'c', 'a', 'Mean']);
  expect([lines[3].x, xLimits]).toEqual([[3, 3], [5]]);
});

test('there is no mean once a record has failed', () => {
  expect(names([task(0, [1, 2]), { record: 1, curves: {} }, task(2, [6, 3])], 2)).toEqual(['a', 'c']);
});

test("a record that failed is not shown by the others' curves", () => {
  expect(buildPlots({ layout, curves: [task(0, [1, 2]), { record: 1, curves: {} }] }, 1)).toEqual([]);
});

test('profiles at different instants are not averaged', () => {
  expect(names([task(0, [1, 2], 'at 1 s'), task(1, [2, 4], 'at 2 s'), task(2, [6, 3], 'at 3 s')], 1)).toEqual(
    ['at 2 s'],
  );
});
