// Forecasts and surrogates through the server: from Python, and in the form.
import { pulse, pulseEntry, Sandbox } from '@spandrel/testing';
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser, withBrowser } from '../browser/browser';
import { Dashboard } from '../browser/Dashboard';
import { Visitor } from '../browser/Visitor';
import { WALL } from './studies';

const sandbox = new Sandbox();
let dashboard;
beforeAll(async () => (dashboard = await Dashboard.start(sandbox)));
afterAll(async () => {
  await dashboard?.stop();
  sandbox.remove();
});

const STUDY = {
  name: 'wall',
  design: { ...WALL, n0: 0.05 },
  vary: { rhoM: { from: 0.04, to: 0.16 }, beta: { from: -0.2, to: 0.8 } },
  sampling: { method: 'sobol', count: 8 },
  hazard: { records: [pulseEntry('a.txt')] },
  analyses: ['capacity', 'nrha'],
  limits: { storeyDrift: 0.012 },
};
const RECORDS = { 'a.txt': pulse(0.3, 0.8) };

test('the API predicts a table as it does each design, and names the design that it refuses', async () => {
  await dashboard.run(STUDY, RECORDS);
  const { learning, forecasts } = dashboard.api;
  const values = { rhoM: 0.1, beta: 0.3 };
  const rows = await learning.predictTable.query({
    study: 'wall',
    designs: [values, { ...values, rhoM: 0.5 }],
  });
  const { outputs } = await learning.predict.query({ study: 'wall', values });
  expect(rows[0].storeyDrift / outputs.storeyDrift.value).toBeCloseTo(1, 2);
  expect(rows.map(({ outside }) => outside)).toEqual(['', 'rhoM']);
  await expect(
    learning.predictTable.query({ study: 'wall', designs: [values, { ...values, storeys: 28 }] }),
  ).rejects.toThrow('design 2: The study does not vary storeys');
  expect(await learning.surrogateFile.query({ study: 'wall' })).toMatchObject({
    format: 'spandrel-surrogate',
    study: 'wall',
  });
  expect(await forecasts.table.query({ source: JSON.stringify(STUDY), from: 'wall' })).toHaveLength(8);
});

const python = process.env.PYTHON ?? 'python3';
test.runIf(spawnSync(python, ['-c', 'import pandas, pyarrow']).status === 0)(
  "the manual's round trip from Python",
  async () => {
    const [, script] = /^```python\n([^]*?)^```/m.exec(readFileSync('docs/python.md', 'utf8'));
    const report = 'print(json.dumps([list(results.storeyDrift), predicted.to_dict("records")]))';
    const printed = execFileSync(python, ['-c', script + report, dashboard.url], { encoding: 'utf8' });
    const [drifts, predicted] = JSON.parse(printed.trim().split('\n').at(-1));
    const { rows } = await dashboard.api.results.rows.query({ study: 'from-python' });
    expect(drifts).toEqual(rows.map(({ storeyDrift }) => storeyDrift));
    expect(predicted).toHaveLength(3);
    for (const { storeyDrift } of predicted) {
      expect(storeyDrift).toBeGreaterThan(Math.min(...drifts));
      expect(storeyDrift).toBeLessThan(Math.max(...drifts));
    }
  },
);

test.runIf(withBrowser)(
  'the form forecasts as one types, maps the limits, and says that neither is a result',
  async () => {
    const browser = await launchBrowser();
    try {
      const visitor = await Visitor.arrive(browser, dashboard);
      await visitor.open('/new/?from=wall&file=1');
      const drift = visitor.card('Forecast').getByRole('row', { name: /^Storey drift/ });
      const map = visitor.card('Where the limits are likely to be met');
      await visitor.shows('Not a result', visitor.card('Forecast'));
      await visitor.shows(/The ring marks the least steel/, map);
      expect(await map.getByRole('img').count()).toBe(3);
      const before = await drift.innerText();
      expect(before).toMatch(/≈ 0\.0\d+/);

      const harder = {
        ...STUDY,
        analyses: ['capacity', { nrha: { hardening: 0.1 } }],
        hazard: { records: [{ ...pulseEntry('a.txt'), scale: 0.4 }] },
        limits: { storeyDrift: 1e-4 },
      };
      await visitor
        .box('Study file')
        .fill(JSON.stringify({ ...harder, design: { ...STUDY.design, floorMass: 400 } }));
      await visitor.shows(/Outside what the networks learnt: .*hardening/);
      await visitor.shows(/None of these designs is likely/, map);
      expect((await drift.innerText()).match(/≈ \S+/)[0]).not.toBe(before.match(/≈ \S+/)[0]);
      expect(visitor.errors).toEqual([]);
    } finally {
      await browser.close();
    }
  },
);
