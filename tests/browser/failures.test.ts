// A failed or stale design never looks sound.
import { pulse, pulseEntry, Sandbox } from '@spandrel/testing';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { launchBrowser, withBrowser } from './browser';
import { Dashboard } from './Dashboard';
import { Visitor } from './Visitor';

const PATIENT = { timeout: 60_000 };
const FILES = { 'weak.txt': pulse(0.01), 'strong.txt': pulse(0.3) };
const spectrum = { code: 'asce7', sds: 1.5, sd1: 0.97 };
const hazard = { spectrum, records: Object.keys(FILES).map(pulseEntry) };
const design = {
  storeys: 4,
  storeyHeight: 3.2,
  floorMass: 300,
  n0: 0.06,
  rhoM: 0.06,
  pier: { shape: 'rectangular', length: 3, thickness: 0.3 },
  beam: { depth: 0.8, span: 2 },
};

/** At the larger scale, every design collapses under the strong record alone. */
const COLLAPSE = {
  name: 'collapse',
  design,
  vary: { rhoM: [0.04, 0.08], beta: [0, 1], scale: [0.2, 12] },
  hazard,
  analyses: ['capacity', 'nrha'],
  limits: { ductility: 40, storeyDrift: 0.02 },
};
const SEARCHED = {
  ...COLLAPSE,
  vary: { rhoM: [0.04, 0.08] },
  limits: { storeyDrift: { max: 0.1, over: 'max' } },
};

describe.runIf(withBrowser)('in Chromium', () => {
  let sandbox, dashboard, browser, visitor;
  let page, open, card, button, box, shows, savedTable, savedText;

  beforeAll(async () => {
    sandbox = new Sandbox();
    [dashboard, browser] = await Promise.all([Dashboard.start(sandbox), launchBrowser()]);
    await dashboard.run(COLLAPSE, FILES);
  });
  beforeEach(async () => {
    visitor = await Visitor.arrive(browser, dashboard);
    ({ page, open, card, button, box, shows, savedTable, savedText } = visitor);
  });
  afterEach(async () => {
    await page.close();
    expect(visitor.errors).toEqual([]);
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), dashboard?.stop()]);
    sandbox.remove();
  });

  const state = (study) => dashboard.api.searches.state.query({ study });
  const ended = (study) => expect.poll(async () => (await state(study)).running, PATIENT).toBe(false);

  test('each cell, box and line says how many of its variants failed, in its image too', async () => {
    await open('/explore/?study=collapse&colour=storeyDrift');
    expect((await savedText('Heat map')).match(/1 of 2 failed/g)).toHaveLength(4);
    await open('/compare/?study=collapse&by=beta&y=storeyDrift&x=rhoM');
    expect((await savedText('Distributions')).match(/2 of 4 failed/g)).toHaveLength(2);
    expect(await savedText('Trends')).toMatch(/beta 0 \(2 of 4 failed\)/);
    expect((await savedTable('Trends')).map((row) => row.Failed)).toEqual([1, 1, 1, 1]);
  });

  test('a family that collapsed is not drawn by its estimates', async () => {
    await open('/compare/?study=collapse&by=scale&y=ductility');
    await shows('Not drawn, for want of values: scale 12 (4 of 4 failed)', card('Trends'));
    expect((await savedTable('Distributions')).map((row) => [row.Variants, row.Failed])).toEqual([
      [4, 0],
      [0, 4],
    ]);
  });

  test('a filter on drift still counts the collapses, and a collapsed record has no curves', async () => {
    await open('/explore/?study=collapse&in.storeyDrift=_0.02');
    await shows('4 failed variants gave no value');
    await button('Collapsed 4').click();
    await page.getByRole('link', { name: 'Open variant 2' }).last().click();
    await shows('No mean: 1 of 2 records gave no result', card('Peak storey drift'));
    await page.getByLabel('Record', { exact: true }).selectOption('strong.txt');
    await shows('Collapsed under strong.txt');
    expect(await card('Peak storey drift').count()).toBe(0);
  });

  test('a search shows the statistic that is limited, and outlasts a stop but not a change of its study', async () => {
    const study = 'searched';
    await dashboard.run({ ...SEARCHED, name: study }, FILES);
    await open(`/recommend/?study=${study}`);
    await button('Start the search').click();
    const table = card('Verified designs, best first');
    await shows('Storey drift, max', table);
    const [{ margins, outputs }] = (await state(study)).recommendation.designs;
    const shown = Number(await table.locator('tbody tr').first().getByRole('cell').nth(3).textContent());
    expect(shown / margins[0].value).toBeCloseTo(1, 3);
    expect(shown).toBeGreaterThan(1.5 * outputs.storeyDrift);

    const objectives = [{ output: 'steelMass', goal: 'min' }];
    await dashboard.api.searches.start.mutate({
      study,
      objectives,
      budget: 9,
      limits: { storeyDrift: 1e-6 },
    });
    await dashboard.api.searches.stop.mutate({ study });
    await page.reload();
    await shows('Below is the result of the one before');
    await table.waitFor();
    expect([await box('Budget of runs').inputValue(), await box('Storey drift max').inputValue()]).toEqual([
      '9',
      '0.000001',
    ]);

    const changed = { ...SEARCHED, name: study, hazard: { ...hazard, spectrum: { ...spectrum, sd1: 1.2 } } };
    await dashboard.run(changed, FILES);
    await page.reload();
    await shows('The study has changed since it was searched');
    await dashboard.api.studies.delete.mutate({ study });
    await dashboard.run({ ...SEARCHED, name: study, design: { ...design, floorMass: 310 } }, FILES);
    expect(await state(study)).toMatchObject({ outdated: true, unfinished: false });
    expect((await state(study)).recommendation).toBeUndefined();
  });

  test('a search that finds nothing says so, and promises no design that is not there', async () => {
    const study = 'searched';
    const objectives = [{ output: 'steelMass', goal: 'min' }];
    const { rows } = await dashboard.api.results.rows.query({ study });
    const least = Math.min(
      ...rows.filter(({ record }) => record === 'strong.txt').map((row) => row.storeyDrift),
    );
    const limits = { storeyDrift: { max: 0.999 * least, over: 'max' } };
    await dashboard.api.searches.start.mutate({ study, objectives, budget: 9, limits });
    await ended(study);
    await open(`/recommend/?study=${study}`);
    await shows('No design meets the limits');
    expect(await card('Latest search').textContent()).not.toContain('untried');
  });

  test('deleting the study of a running search stops it without a fault', async () => {
    const study = 'endless';
    const vary = { rhoM: { from: 0.04, to: 0.08 }, beta: { from: 0, to: 1 } };
    await dashboard.run({ ...SEARCHED, name: study, vary, sampling: { method: 'sobol', count: 1 } }, FILES);
    await dashboard.api.searches.start.mutate({
      study,
      objectives: [{ output: 'steelMass', goal: 'min' }],
      budget: 500,
    });
    await expect.poll(() => dashboard.api.studies.names.query(), PATIENT).toContain('endless-search');
    await dashboard.api.studies.delete.mutate({ study: 'endless-search' });
    expect(await state(study)).toMatchObject({ running: false });
    expect((await state(study)).fault).toBeUndefined();
  });

  test('sliders give no figures for a design that is likely to collapse, or inadmissible', async () => {
    const study = 'learnt';
    await dashboard.run({ ...COLLAPSE, name: study, vary: { ...COLLAPSE.vary, beta: [0, 0.5, 1] } }, FILES);
    const prediction = card('Prediction, not an analysis');
    const at = (beta, scale) =>
      open(`/recommend/?study=${study}&part=prediction&at.beta=${beta}&at.scale=${scale}`);
    await at(0.5, 0.2);
    await shows('≈', prediction);
    for (const [beta, scale, reason] of [
      [0.5, 12, /chance of .* of failing/],
      [1.2, 0.2, 'inadmissible: beta = 1.2'],
    ]) {
      await at(beta, scale);
      await shows(reason, prediction);
      expect(await prediction.textContent()).not.toContain('≈');
    }
    const values = { rhoM: 0.06, beta: 0, scale: 0.2, storeys: 28 };
    await expect(dashboard.api.learning.predict.query({ study, values })).rejects.toThrow(
      'does not vary storeys',
    );
  });

  test('studies of different sites are compared with a warning, and their long names whole', async () => {
    const name = (end) => `a-long-name-for-a-core-on-one-site-option-${end}`;
    for (const [end, sds, scale] of [
      ['a', 1.5, 2],
      ['b', 1.2, 0.6],
    ]) {
      const site = { spectrum: { ...spectrum, sds }, records: [{ ...pulseEntry('weak.txt'), scale }] };
      await dashboard.run({ name: name(end), design, hazard: site, analyses: ['nrha'] }, FILES);
    }
    await open(`/compare/?study=${name('a')}&study=${name('b')}`);
    await shows('These studies have different spectra.');
    await shows('These studies put different factors on their records.');
    expect(await page.locator('.caution').count()).toBe(2);
    // Once on the axis, and once in the caption.
    expect((await savedText('Distributions')).match(/option-[ab]/g)).toHaveLength(4);
    await shows('Choose the output that makes a design best');
  });

  test('a coefficient is rounded to the safe side, and may be named alpha', async () => {
    await open('/recommend/?study=collapse&part=calibration');
    await box('To hold with probability').fill('90 %');
    for (const [relation, sign] of [
      ['<=', 1],
      ['>=', -1],
    ]) {
      const rule = `storeyDrift ${relation} alpha * ductility`;
      await box('Rule').fill(rule);
      await button('Calibrate').click();
      const { coefficients, rounded } = await dashboard.api.learning.calibrate.query({
        study: 'collapse',
        rule,
        probability: 0.9,
      });
      await shows(String(rounded.alpha), card('Calibrated rule'));
      expect(sign * (rounded.alpha / coefficients.alpha - 1)).toSatisfy(
        (excess) => excess > 0 && excess < 1e-3,
      );
    }
  });

  test('a sheet states the design as it was analysed', async () => {
    const { design: threePiers } = parse(readFileSync('examples/three-piers.yaml', 'utf8'));
    await dashboard.run({ name: 'three', design: threePiers, analyses: ['capacity'] });
    await open('/design/?study=three');
    await shows('Pier 2: Pier shape', card('Design'));
    const names = await card('Design').locator('code').allTextContents();
    for (const idle of ['pier.shape', 'pier.boundaryShare', 'beta', 'beam.yieldStrength'])
      expect(names).not.toContain(idle);

    await dashboard.run({ name: 'preset', design: { preset: 'CW12-30' }, analyses: ['capacity'] });
    await open('/design/?study=preset');
    for (const pair of [/beam.span\s*2.5 m/, /beam.count\s*2/, /beam.width\s*0.75 \/ 0.6 \/ 0.45 m/])
      await shows(pair, card('Design'));
  });

  test('a search is remembered after the server is killed, and the page tells when it is back', async () => {
    await dashboard.run({ ...SEARCHED, name: 'hopeless', design: { ...design, beta: 3 } }, FILES);
    await open('/recommend/?study=hopeless');
    await button('Start the search').click();
    await shows('No design in these ranges passes the screen');

    await open('/recommend/?study=endless');
    await box('Budget of runs').fill('1,000');
    await button('Start the search').click();
    await card('Searching').waitFor();
    await dashboard.stop('SIGKILL');
    await shows('The server does not answer');
    dashboard = await Dashboard.start(sandbox, ['--port', new URL(dashboard.url).port]);
    await shows('was stopped before its end');
    expect(await page.getByText('The server does not answer').count()).toBe(0);
    await open('/recommend/?study=endless');
    expect(await box('Budget of runs').inputValue()).toBe('1000');
  });
});
