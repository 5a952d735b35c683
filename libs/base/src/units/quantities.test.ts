import { expect, test } from 'vitest';
import { parseQuantity } from './quantities';
import { usUnit } from './usUnit';

// The factors are those of NIST Special Publication 811, appendix B.
test.each([
  ['30 in', 'm', 0.762],
  ['12.5ft', 'm', 3.81],
  ['8 ksi', 'MPa', 8 * 6.894757],
  ['4000 PSI', 'MPa', 4 * 6.894757],
  ['50 N/mm²', 'MPa', 50],
  ['1200 kip', 'kN', 1200 * 4.448222],
  ['1000 lb', 'kN', 4.448222],
  ['1200 kips', 't', 1200 * 0.4535924],
  ['100 kip-ft', 'kN·m', 135.5818],
  ['3 MNm', 'kN·m', 3000],
  ['490 pcf', 't/m³', 0.49 * 16.01846],
  ['2.5 %', '', 0.025],
  ['180°', 'rad', Math.PI],
  ['5 ms', 's', 0.005],
  ...['m/s²', 'm/s2', 'M/S/S', 'm s-2', 'm/s**2'].map((unit) => [`9.80665 ${unit}`, 'g', 1]),
  ...['cm/s^2', 'cm/sec2', 'Gal', 'gals', 'CM/SEC/SEC'].map((unit) => [`980.665 ${unit}`, 'g', 1]),
])('%s in %j is %d', (text, unit, value) => expect(parseQuantity(text, unit) / value).toBeCloseTo(1, 6));

test('a round quantity gives the very number that its bare value does', () => {
  for (let mm = 1; mm < 3000; mm++) expect(parseQuantity(`${mm} mm`, 'm')).toBe(mm / 1000);
});

test.each([
  ['8 ksi', 'm', /expected a length \(m\), but ksi is a stress/],
  ['3 m', '', /expected a pure number/],
  ['100 kN', 't', /expected a mass/],
  ['3 tons', 't', /"tons" is not a known unit/],
])('%s is not in %j', (text, unit, cause) => expect(() => parseQuantity(text, unit)).toThrow(cause));

test('US units', () => {
  expect(['kN·m', 'm³', 'g', 'rad', '1/m'].map(usUnit)).toEqual(['kip·ft', 'ft³', 'g', 'rad', '1/ft']);
});
