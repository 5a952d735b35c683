// The built dashboard in a real browser, as an engineer would use it.
import { readTable, Sandbox } from '@spandrel/testing';
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser, withBrowser } from './browser';
import { Dashboard } from './Dashboard';

const NAME = 'cores <b>& "more"</b>';
const RECORD = '<img src=x>.txt';
const SAMPLES = Array.from({ length: 200 }, (_, i) => (0.3 * Math.sin(i / 12)).toFixed(5)).join('\n');

describe.runIf(withBrowser)('in Chromium', () => {
  let sandbox, dashboard, browser, page;
  const complaints = [];

  beforeAll(async () => {
    sandbox = new Sandbox();
    [dashboard, browser] = await Promise.all([Dashboard.start(sandbox), launchBrowser()]);
    page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    page.setDefaultTimeout(60_000);
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.stack));
    page.on('request', (request) => request.url().includes(dashboard.url) || complaints.push(request.url()));
  });
  afterEach(() => expect(complaints.splice(0)).toEqual([]));
  afterAll(async () => {
    await Promise.all([browser?.close(), dashboard?.stop()]);
    sandbox.remove();
  });

  const card = (name) => page.getByRole('region', { name, exact: true });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const shows = (text, within = page) => within.getByText(text).first().waitFor();
  const go = (name) => page.getByRole('navigation').getByRole('link', { name }).click();
  async function saved(control) {
    const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
    return download.path();
  }

  test('create a study with an uploaded record, and watch it finish', async () => {
    await page.goto(dashboard.url);
    await page.getByRole('link', { name: 'Set up a study' }).click();
    await page.getByLabel('Name of the study').fill(NAME);
    const period = () =>
      card('Estimate').getByRole('row', { name: 'First period' }).getByRole('cell').first().textContent();
    const before = Number(await period());
    await page.getByLabel('Floor mass (t)').fill('5000');
    // Four times the mass doubles the period.
    await expect.poll(async () => (await period()) / before, { timeout: 60_000 }).toBeCloseTo(2, 2);
    await page.getByLabel('Floor mass (t)').fill('');

    await page.getByLabel('Values of rhoM').fill('0.0345, 0.069');
    await page.getByLabel('beta step').fill('2');
    await page.getByLabel('beta to').fill('3');
    await page
      .getByLabel('Drop record files')
      .setInputFiles({ name: RECORD, mimeType: 'text/plain', buffer: Buffer.from(SAMPLES) });
    await card('Hazard').getByLabel('Time step').fill('0.02');
    await card('Hazard').getByLabel('Unit').fill('g');
    await page.getByLabel('Nonlinear response history').check();
    await shows('12', card('Size of the study'));
    expect(readFileSync(await saved(button('Save Spectra, as scaled as CSV')), 'utf8')).toContain(RECORD);

    await button('Study file').click();
    expect(await page.getByLabel('Study file', { exact: true }).inputValue()).toContain(
      'beta: { from: -1, to: 3, step: 2 }',
    );
    await button('Run the study').click();
    await shows('12 of 12');
    await shows(NAME);
  });

  test('filter, and export', async () => {
    await page.getByRole('link', { name: NAME }).click();
    await shows('6 of 6 variants selected');
    await shows('Inadmissible', card('Failed variants'));
    await page.getByLabel('Add a filter').selectOption('beta');
    await page.getByLabel('β to').fill('1');
    await shows('4 of 6 variants selected');
    await page.reload();
    await shows('4 of 6 variants selected');

    await page.getByText('Export').click();
    const rows = readTable(await saved(page.getByRole('link', { name: '.csv' })));
    expect(rows.map(({ record }) => record)).toEqual(new Array(6).fill(RECORD));
    await page.keyboard.press('Escape');
    const drawn = readTable(await saved(button('Save Scatter as CSV')));
    expect(drawn.map((row) => row['Ductility demand (–)'])).toEqual(
      rows.filter(({ beta }) => beta <= 1).map((row) => row.ductility),
    );
    expect(readFileSync(await saved(button('Save Heat map as an image'))).toString('latin1', 1, 4)).toBe(
      'PNG',
    );
  });

  test('a drag on the scatter selects in the table', async () => {
    await button('Clear').click();
    await shows('6 of 6 variants selected');
    const { x, y, width, height } = await card('Scatter').getByRole('img').boundingBox();
    await page.mouse.move(x + width / 2, y + 34);
    await page.mouse.down();
    await page.mouse.move(x + width - 2, y + height - 2, { steps: 4 });
    await page.mouse.up();
    await shows('2 of 6 variants selected');
    expect(await card('Variants').getByRole('link').allTextContents()).toEqual(['#4', '#5']);
  });

  test('the point under the pointer is described, and a click on a cell selects it', async () => {
    const chart = card('Scatter').getByRole('img');
    // The first orange or blue pixel from the top is in the highest selected point.
    const position = await card('Scatter')
      .locator('canvas.marks')
      .evaluate((canvas) => {
        const { data, width, height } = canvas
          .getContext('2d')
          .getImageData(0, 0, canvas.width, canvas.height);
        for (let i = 0; i < width * height; i++)
          if (data[4 * i + 3] === 255 && Math.abs(data[4 * i] - data[4 * i + 2]) > 100)
            return { x: i % width, y: Math.floor(i / width) + 4 };
      });
    await chart.hover({ position });
    await shows('Variant 4: Outside limits', page.locator('.tooltip'));
    const before = page.url();
    await button('Clear').click();
    await card('Heat map')
      .getByRole('img')
      .click({ position: { x: 100, y: 250 } });
    await shows('1 of 6 variants selected');
    expect(await card('Variants').getByRole('link').allTextContents()).toEqual(['#1']);
    await page.goto(before);
  });

  test('open a design', async () => {
    await page.getByRole('link', { name: 'Open variant 5' }).click();
    for (const title of [
      'Elevation',
      'Plan',
      "N-M surface at the piers' base",
      'Peak storey drift',
      'Deformed shape',
    ])
      await card(title).locator('canvas').waitFor();
    await shows(RECORD, card('Records'));
    await shows('version 1', card('Methods'));
    await shows('Base overturning moment', card('Estimate beside analysis'));
  });

  test('compare two families, whose names stay text in a tooltip', async () => {
    await dashboard.run({
      name: 'smaller',
      design: { preset: 'CW10-25' },
      vary: { beta: [0, 1] },
      analyses: ['capacity'],
    });
    await go('Compare families');
    await page.getByText('Studies (1)').click();
    await page.getByLabel('smaller').click();
    await shows('smaller', card('Best design of each'));
    await page.keyboard.press('Escape');
    const shares = readTable(await saved(button('Save Share that meets the limits as CSV')));
    // A study with no limits is not said to meet any.
    expect(shares.map((row) => [row.Family, row.Variants, row.Inadmissible, row.OK])).toEqual([
      [NAME, 6, 2, 0],
      ['smaller', 2, 0, 2],
    ]);
    await card('Trends').getByLabel('Output').selectOption('steelMass');
    await card('Trends').getByLabel('Against').selectOption('beta');
    await card('Trends')
      .getByRole('img')
      .hover({ position: { x: 90, y: 120 } });
    await shows(NAME, page.locator('.tooltip'));
    expect(await page.locator('.tooltip *').count()).toBe(0);
  });

  test('a stored study is edited without its record file, and searched for the best design', async () => {
    await page.goto(dashboard.at(`/new/?${new URLSearchParams({ from: NAME })}`));
    await shows('as stored with the study');
    await page.getByLabel('beta to').fill('1');
    await button('Replace and run').click();
    await shows('8 of 8');
    expect((await dashboard.api.results.rows.query({ study: NAME })).rows[3]).toMatchObject({
      record: RECORD,
      status: 'ok',
    });

    await go('Recommend');
    await page.getByLabel('Budget of runs').fill('4');
    await page.getByLabel('Ductility demand max').fill('3');
    await button('Start the search').click();
    // Of the four designs, only the one with more steel and the stronger beams is within the limits.
    const best = card('Verified designs, best first').locator('tbody tr');
    await best.waitFor();
    expect((await best.getByRole('cell').allTextContents()).slice(1, 3)).toEqual(['0.069', '1']);
    await best.getByRole('link').click();
    await shows('Meets limits', card('Summary'));
  });

  test('sliders predict, indices rank the inputs, and a rule is calibrated', async () => {
    const study = 'masses';
    await dashboard.run({
      name: study,
      design: { preset: 'CW12-30' },
      vary: { floorMass: { from: 1500, to: 3500 }, beta: { from: -1, to: 1 } },
      sampling: { method: 'sobol', count: 40 },
      analyses: ['capacity'],
      limits: { overturningModalMass: { min: 0 } },
    });
    await page.goto(dashboard.at(`/recommend/?study=${study}&part=prediction`));
    const predicted = async () => {
      const cell = card('Prediction, not an analysis')
        .getByRole('row', { name: 'Overturning modal mass' })
        .getByRole('cell');
      return Number((await cell.first().textContent()).replace(/[≈,]/g, ''));
    };
    await expect.poll(predicted, { timeout: 120_000 }).toBeGreaterThan(0);
    const middle = await predicted();
    await page.getByLabel('Floor mass').press('End');
    await expect
      .poll(async () => (await predicted()) / middle, { timeout: 60_000 })
      .toBeCloseTo(3500 / 2500, 1);

    await button('Sensitivity').click();
    const indices = readTable(await saved(button('Save Overturning modal mass as CSV')));
    expect(indices.map(({ Input, Total }) => [Input, Total])).toEqual([
      ['floorMass', expect.closeTo(1, 1)],
      ['beta', expect.closeTo(0, 1)],
    ]);

    await button('Rule calibration').click();
    await page.getByLabel('Rule', { exact: true }).fill('overturningModalMass <= a * floorMass');
    await page.keyboard.press('Enter');
    await shows('Runs for which the rule holds', card('Calibrated rule'));
  });

  test('a study file in another encoding keeps its letters, and a guess is told', async () => {
    await page.goto(dashboard.at('/new/'));
    const source = 'name: Mühle\ndesign: { preset: CW12-30 }\nanalyses: [capacity]\n';
    const open = (text, encoding) =>
      page
        .getByLabel('Open a study file')
        .setInputFiles({ name: 's.yaml', mimeType: 'text/yaml', buffer: Buffer.from(text, encoding) });
    const name = () => page.getByLabel('Name of the study').inputValue();
    await open(source.replace('Mühle', 'Şişli'), 'utf16le');
    await expect.poll(name, { timeout: 60_000 }).toBe('Şişli');
    await open(source, 'latin1');
    await shows('was read as Windows-1252');
    expect(await name()).toBe('Mühle');
  });

  test('a study is named after its file, and what is doubted as it is queued is shown', async () => {
    const source = `design: { preset: CW12-30 }
hazard: { records: [{ folder: far, dt: 0.02, unit: g }], scaling: pga, spectrum: { code: asce7, sds: 1, sd1: 0.6, tl: 8 } }
analyses: [nrha]`;
    const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
    await page.getByLabel('Open a study file').setInputFiles(file('tower.yaml', source));
    await shows('far/*');
    await page.getByLabel('Drop record files').setInputFiles(file('a.txt', SAMPLES));
    await page.getByLabel('Acceleration to scale to').fill('1.5');
    await button('Run the study').click();
    // The record's peak is 0.3 g.
    await shows('a.txt (×5)');
    await page.getByRole('link', { name: 'watch it run' }).click();
    await shows('1 variant · 1 record', page.getByRole('row', { name: 'tower' }));
  });

  test('cancel a study, and retry it', async () => {
    const study = 'long';
    const slow = {
      name: study,
      design: { preset: 'CW12-30' },
      vary: { beta: { from: -1, to: 1, step: 0.002 } },
      hazard: { records: [{ file: 'r', dt: 0.2, unit: 'g' }] },
      analyses: ['nrha'],
    };
    await dashboard.api.studies.submit.mutate({
      source: JSON.stringify(slow),
      files: await dashboard.upload({ r: SAMPLES }),
    });
    await go('Studies');
    const row = page.getByRole('row', { name: study });
    await row.getByRole('button', { name: 'Cancel' }).press('Enter');
    await shows('Cancelled', row);
    await row.getByRole('button', { name: 'Retry' }).press('Enter');
    await shows(/Queued|Running/, row);
    await dashboard.api.studies.delete.mutate({ study });
  });

  test('on every address of the machine, only a browser that was given the token gets in', async () => {
    const open = await Dashboard.start(sandbox, ['--host', '0.0.0.0', '--threads', '0']);
    const visitor = await browser.newPage();
    try {
      const address = Object.assign(new URL(open.url), { hostname: '127.0.0.1' });
      expect((await visitor.goto(address.origin)).status()).toBe(401);
      await visitor.goto(address.href);
      await visitor.getByRole('link', { name: 'smaller' }).click();
      await shows('2 of 2 variants selected', visitor);
      expect(visitor.url()).not.toContain('token');
    } finally {
      await Promise.all([visitor.close(), open.stop()]);
    }
  });

  test('delete a study, once that is confirmed', async () => {
    await go('Studies');
    const row = page.getByRole('row', { name: 'smaller' });
    await row.getByRole('button', { name: 'Delete', exact: true }).click();
    await button('Keep it').click();
    expect(await dashboard.api.studies.names.query()).toContain('smaller');
    await row.getByRole('button', { name: 'Delete', exact: true }).click();
    await button('Delete the study').click();
    await row.waitFor({ state: 'detached' });
    expect(await dashboard.api.studies.names.query()).not.toContain('smaller');
  });
});
