// The main walk in the system's own Firefox. Playwright drives only its own build, so this uses Puppeteer, by WebDriver BiDi.
import { pulse, Sandbox } from '@spandrel/testing';
import { launch } from 'puppeteer-core';
import { expect, onTestFinished, test } from 'vitest';
import { findOnPath } from './browser';
import { Dashboard } from './Dashboard';

const executablePath = process.env.FIREFOX || findOnPath(['firefox-esr', 'firefox', 'firefox.exe']);

test.runIf(process.env.CI || executablePath)(
  'in Firefox: create, run, filter, open, compare and search',
  async () => {
    const sandbox = new Sandbox();
    onTestFinished(() => sandbox.remove());
    const dashboard = await Dashboard.start(sandbox);
    onTestFinished(() => dashboard.stop());
    const defaultViewport = { width: 1366, height: 768 };
    const browser = await launch({ browser: 'firefox', executablePath, defaultViewport, timeout: 120_000 });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));

    const labelled = (label) => page.waitForSelector(`[aria-label^="${label}"]`);
    const shows = (text) => page.waitForSelector(`::-p-xpath(//main[contains(., "${text}")])`);
    const click = (tag, text) =>
      page.locator(`::-p-xpath(//${tag}[contains(., "${text}")][not(@disabled)])`).click();
    async function type(label, text) {
      const box = await labelled(label);
      await box.focus();
      await box.evaluate((input) => input.select());
      await page.keyboard.type(text);
    }

    await page.goto(dashboard.at('/new/'));
    await type('Values of rhoM', '0,0345; 0,069');
    await type('beta step', '2');
    await (await page.$('.drop input')).uploadFile(sandbox.path(sandbox.write('a.txt', pulse())));
    await type('Time step', '0.02');
    await type('Unit', 'g');
    await click('label', 'Nonlinear response history');
    await shows('Runs8Expected');
    await click('button', 'Run the study');
    await shows('8 of 8');

    await click('a', 'my-study');
    await (await labelled('Add a filter')).focus();
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    await type('Relative yield parameter β from', '0');
    await shows('2 of 4 variants selected');
    expect(await page.$$('.chip')).toHaveLength(1);
    const isPainted = (canvas) =>
      canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
    expect(await page.$eval('[aria-label="Heat map"] .marks', isPainted)).toBe(true);

    await (await labelled('Open variant 4')).press('Enter');
    expect(
      await (await page.waitForSelector('[aria-label="Peak storey drift"] canvas')).evaluate(isPainted),
    ).toBe(true);
    await click('a', 'Compare families');
    await shows('rhoM 0.069');
    await click('a', 'Recommend');
    await click('button', 'Start the search');
    await shows('Verified designs, best first');
    expect(errors).toEqual([]);
  },
);
