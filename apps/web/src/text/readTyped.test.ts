import { expect, test } from 'vitest';
import { readNumber, readQuantity } from './readTyped';

test.each([
  ['1,5', {}, 1.5],
  ['0,250', {}, 0.25],
  ['−2e-3', {}, -0.002],
  ['1,250.5', {}, 1250.5],
  ['1,250,000', {}, 1250000],
  ['12 500', {}, 12500],
  ['1,000', { whole: true }, 1000],
  ['90 %', {}, 0.9],
  ['90%', { unit: '%' }, 90],
  ['3 m', { unit: 'm' }, 3],
  [' ', {}, undefined],
])('%j is read', (typed, kind, value) => expect(readNumber(typed, kind)).toEqual({ value }));

test.each([
  ['1,250', {}, ['1250', '1.25']],
  ['2.5', { whole: true }, []],
  ['3 mm', { unit: 'm' }, []],
  ['5 %', { unit: 'kN' }, []],
  ['0x10', {}, []],
  ['1e999', {}, []],
  ['90', { max: 1 }, []],
])('%j is asked about', (typed, kind, answers) =>
  expect(readNumber(typed, kind)).toEqual({ question: { text: expect.any(String), answers } }),
);

test('a quantity keeps its unit, and an expression its text', () => {
  const typed = ['0,75 m', '750 mm', '2e3 * x', '1,5e3', 'min(1,5)'];
  expect(typed.map((text) => readQuantity(text).value)).toEqual([
    '0.75 m',
    '750 mm',
    '2e3 * x',
    1500,
    'min(1,5)',
  ]);
  expect(readQuantity('1,250 kN').question.answers).toEqual(['1250 kN', '1.25 kN']);
});
