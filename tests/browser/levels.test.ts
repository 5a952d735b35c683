// Levels of hazard and a plug-in, from the form to a search.
import { pulse, pulseEntry, readTable, Sandbox } from '@spandrel/testing';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser, withBrowser } from './browser';
import { Dashboard } from './Dashboard';

const STUDY = {
  name: 'levels',
  design: { preset: 'CW10-25' },
  vary: { beta: [0, 0.5] },
  hazard: {
    spectrum: { code: 'asce7', sds: 1, sd1: 0.6 },
    records: [pulseEntry('a.txt'), pulseEntry('b.txt')],
  },
  analyses: ['capacity', 'nrha'],
};

describe.runIf(withBrowser)('in Chromium', () => {
  let sandbox, dashboard, browser, page;
  const complaints = [];

  beforeAll(async () => {
    sandbox = new Sandbox();
    const plugin = ['--plugin', `${process.cwd()}/examples/plugins/rules.mjs`];
    [dashboard, browser] = await Promise.all([Dashboard.start(sandbox, plugin), launchBrowser()]);
    page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    page.setDefaultTimeout(60_000);
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.stack));
    await dashboard.run(STUDY, { 'a.txt': pulse(0.3), 'b.txt': pulse(0.1, 0.9) });
  });
  afterEach(() => expect(complaints.splice(0)).toEqual([]));
  afterAll(async () => {
    await Promise.all([browser?.close(), dashboard?.stop()]);
    sandbox.remove();
  });

  const card = (name) => page.getByRole('region', { name, exact: true });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const shows = (text, within = page) => within.getByText(text).first().waitFor();
  const rows = async () => (await dashboard.api.results.rows.query({ study: 'two' })).rows;

  test('the form adds levels, a limit at each, and a plug-in', async () => {
    await page.goto(dashboard.at('/new/?from=levels'));
    await page.getByLabel('Name of the study').fill('two');
    for (const [name, factor] of [
      ['service', '0.25'],
      ['mce', '1.5'],
    ]) {
      await page.getByLabel('Name of a new level').fill(name);
      await button('Add a level').click();
      await page
        .getByRole('group', { name: `Level ${name}` })
        .getByLabel('Factor on the spectrum')
        .fill(factor);
      await page.getByLabel('Add a limit').selectOption('storeyDrift');
      await page.getByLabel('Level of the limit on Storey drift', { exact: true }).selectOption(name);
      await page.getByLabel(`Storey drift at ${name} max`).fill(name === 'mce' ? '0.001' : '0.005');
    }
    await page.getByLabel('Shear stress at the mechanism').check();
    await page.getByLabel('Unacceptable responses').check();
    await shows('Mean shear stress of the webs', card('Estimate'));
    await shows('Ductility demand at mce', card('Estimate'));
    await shows('Spectra, as scaled at mce');
    await button('Run the study').click();
    await shows('16 of 16');
    expect((await rows()).slice(0, 4).map(({ level, scaleFactor }) => [level, scaleFactor])).toEqual([
      ['service', 0.25],
      ['service', 0.25],
      ['mce', 1.5],
      ['mce', 1.5],
    ]);
  });

  test("Explore draws each level's own mean, and the plug-in's outputs", async () => {
    const all = await rows();
    for (const [y, heading, level, output] of [
      ['storeyDrift@mce', 'Storey drift at mce (–)', 'mce', 'storeyDrift'],
      ['webStress', 'Mean shear stress of the webs (MPa)', 'service', 'webStress'],
      ['unacceptableCases', 'Cases that collapse or drift too far (–)', 'service', 'unacceptableCases'],
    ]) {
      await page.goto(dashboard.at(`/explore/?${new URLSearchParams({ study: 'two', y })}`));
      await shows('2 of 2 variants selected');
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        button('Save Scatter as CSV').click(),
      ]);
      const [first, second] = all.filter((row) => row.beta === 0 && row.level === level);
      expect(readTable(await download.path())[0][heading]).toBeCloseTo(
        (first[output] + second[output]) / 2,
        10,
      );
    }
  });

  test('the sheet names the level of a broken limit, and of its curves', async () => {
    await page.goto(dashboard.at('/design/?study=two&record=3'));
    await shows('Limits broken: Storey drift at mce');
    await shows('a.txt at mce', card('Roof displacement'));
    await shows(/plug-in [0-9a-f]{16}/, card('Methods'));
  });

  test('a search keeps to the limits of both levels', async () => {
    await page.goto(dashboard.at('/recommend/?study=two'));
    await page.getByLabel('Storey drift at mce max').fill('0.04');
    await button('Start the search').click();
    await shows('Verified designs, best first');
    await shows('Judged by: Storey drift at service ≤ 0.005; Storey drift at mce ≤ 0.04.');
  });
});
