import { builtIns } from '@spandrel/analyses';
import { readDefinition } from '@spandrel/study';
import { expect, test } from 'vitest';
import { lightSteelNotes, rangeEndNotes } from './cautions';

const study = (design) =>
  readDefinition({
    fileName: 's.json',
    registry: builtIns,
    source: JSON.stringify({
      design: { preset: 'CW10-25', ...design },
      vary: { n0: { from: 0.08, to: 0.14 }, beta: [0, 1] },
      analyses: ['capacity'],
    }),
  });
const withRatio = (value) => ({
  values: { n0: 0.1, beta: 0 },
  steel: [{ name: 'boundarySteelRatio.south', value }],
});

test.each([
  // 0.5 √40 / 420 = 0.00753, so Eurocode 8's 0.005 is the lesser.
  [{ fck: 40 }, 0.0051, 0.0049, 'ACI 318 for 0.75 %'],
  // 0.5 √16 / 500 = 0.004.
  [{ fck: 16, fyk: 500 }, 0.0041, 0.0039, 'ACI 318 for 0.4 %'],
])("boundary steel under every code's least is named: %j", (design, enough, light, words) => {
  expect(lightSteelNotes(study(design), [withRatio(enough)])).toEqual([]);
  const [note] = lightSteelNotes(study(design), [enough, light, light].map(withRatio));
  expect(note).toMatch(/base of design 2, .* So it is in design 3\./);
  expect(note).toContain(words);
});

test('the end of a range is named, and the end of a list is not', () => {
  expect(rangeEndNotes(study({}), { values: { n0: 0.14, beta: 1 } })[0]).toContain('with n0 = 0.14.');
  expect(rangeEndNotes(study({}), { values: { n0: 0.139, beta: 1 } })).toEqual([]);
});
