import { analyse, expectClose, referenceTable } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { caseMotion, syntheticCases, tolerances } from './syntheticCases';

const table = referenceTable('peaks-synthetic.csv');

test.each(Object.entries(syntheticCases))("%s: the peaks are OpenSees's", (name, given) => {
  const { status, outputs } = analyse('nrha', given.design, {
    options: given.options,
    motion: caseMotion(given),
  });
  const row = table.find((each) => each.name === name);
  expect(status).toBe('ok');
  for (const [label, tolerance] of Object.entries(tolerances))
    expectClose(outputs[label], row[label], tolerance, { label });
});
