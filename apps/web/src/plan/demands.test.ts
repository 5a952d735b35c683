import { expect, test } from 'vitest';
import { meanPeaks } from './demands';

const task = (record, x) => ({ record, curves: { shearByWall: [{ name: 'south', x, y: [1, 3, 8] }] } });
const sheet = { curves: [task(0, [4, 2, 1]), task(1, [1, 8, 3])] };

test("a storey has the mean over the records of each one's largest value in it", () => {
  expect(meanPeaks(sheet, 'shearByWall', [0, 1], [0, 4, 8]).get('south')).toEqual([6, 2]);
});

test('there is no mean where a record has no answer', () => {
  expect(meanPeaks(sheet, 'shearByWall', [0, 1, 2], [0, 4, 8])).toBeUndefined();
});
