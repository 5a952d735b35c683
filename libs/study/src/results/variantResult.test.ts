import { expect, test } from 'vitest';
import { variantResult } from './variantResult';

function judge(limit, drifts) {
  const tasks = drifts.map((drift, record) =>
    typeof drift === 'number'
      ? { record, status: 'ok', reason: '', outputs: { drift } }
      : { record, status: drift, reason: '', outputs: {} },
  );
  const layout = {
    records: drifts.map((_, i) => ({ name: `r${i}` })),
    outputs: [],
    limits: [{ output: 'drift', over: 'mean', ...limit }],
  };
  return variantResult(layout, { position: 0, values: {}, scales: [], tasks }).meetsLimits;
}

test.each([
  [{ max: 3 }, [1, 2, 6], true],
  [{ max: 2.9 }, [1, 2, 6], false],
  [{ min: 3.1 }, [1, 2, 6], false],
  [{ max: 0.1 }, [0.1, 0.1, 0.1], true],
  [{ max: 5, over: 'max' }, [1, 2, 6], false],
  [{ max: 4, over: { percentile: 75 } }, [6, 1, 2], true],
  [{ max: 3.9, over: { percentile: 75 } }, [6, 1, 2], false],
  [{ max: 100 }, [1, 2, 'collapsed'], false],
  [{ max: 100 }, [1, 'pending'], null],
  [{ max: 100 }, ['collapsed', 'pending'], false],
])('the limit %j on %j is met: %s', (limit, drifts, met) => {
  expect(judge(limit, drifts)).toBe(met);
});
