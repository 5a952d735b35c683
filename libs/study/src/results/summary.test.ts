import { expect, test } from 'vitest';
import { summaryColumns, summaryRows, variantResult } from '..';

const layout = {
  inputs: [],
  derived: [],
  outputs: [{ name: 'drift', analysis: 'a' }],
  analyses: [{ name: 'a', needsMotion: true }],
  records: ['p', 'q', 'r'].map((name) => ({ name, synthetic: name === 'q' })),
  limits: [{ output: 'drift', max: 9, over: { percentile: 75 } }],
};
const ok = (drift) => ({ status: 'ok', reason: '', outputs: { drift } });
const summary = (...runs) =>
  summaryRows(
    variantResult(layout, {
      position: 0,
      values: {},
      scales: [],
      tasks: runs.map((run, record) => ({ ...run, record })),
    }),
    summaryColumns(layout),
  )[0];

test('a summary has the mean, the maximum and each limited statistic', () => {
  expect(summary(ok(6), ok(1), ok(2))).toMatchObject({
    variant: 1,
    synthetic: true,
    drift: 3,
    'drift.max': 6,
    'drift.p75': 4,
    meetsLimits: true,
  });
});

test('a collapse under one record is not averaged away', () => {
  expect(summary(ok(1), ok(2), { status: 'collapsed', reason: 'it fell', outputs: {} })).toMatchObject({
    status: 'collapsed',
    reason: 'r: it fell',
    recordsOk: 2,
    drift: null,
    'drift.max': null,
    meetsLimits: false,
  });
});
