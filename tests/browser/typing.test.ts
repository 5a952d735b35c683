// What is typed, opened or dropped is never misread or lost.
import { pulse, Sandbox } from '@spandrel/testing';
import { parse } from 'yaml';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { launchBrowser, withBrowser } from './browser';
import { Dashboard } from './Dashboard';
import { textFile, Visitor } from './Visitor';

const PATIENT = { timeout: 60_000 };
const quick = (name) => ({
  name,
  design: { preset: 'CW12-30' },
  vary: { floorMass: [1000, 1250, 1500], beta: [0, 0.5] },
  analyses: ['capacity'],
});

describe.runIf(withBrowser)('in Chromium', () => {
  let sandbox, dashboard, browser, visitor;
  let page, open, go, card, button, box, shows;

  beforeAll(async () => {
    sandbox = new Sandbox();
    [dashboard, browser] = await Promise.all([Dashboard.start(sandbox), launchBrowser()]);
    for (const name of ['A', 'other']) await dashboard.run(quick(name));
  });
  beforeEach(async () => {
    visitor = await Visitor.arrive(browser, dashboard);
    ({ page, open, go, card, button, box, shows } = visitor);
  });
  afterEach(async () => {
    await page.close();
    expect(visitor.errors).toEqual([]);
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), dashboard?.stop()]);
    sandbox.remove();
  });

  const openFile = (source) => page.getByLabel('Open a study file').setInputFiles(textFile('s.yaml', source));
  const drop = (...files) =>
    page.getByLabel('Drop record files').setInputFiles(files.map((file) => textFile(...file)));
  const holds = (name, value) => expect.poll(() => box(name).inputValue(), PATIENT).toBe(value);
  const beside = (name) => box(name).locator('..');
  const canRun = () => expect.poll(() => button('Run the study').isEnabled(), PATIENT).toBe(true);
  async function source() {
    await button('Study file').click();
    const text = await box('Study file').inputValue();
    await button('Form').click();
    return text;
  }

  test('a list that could mean two things is asked about, and cannot be run meanwhile', async () => {
    await open('/new/');
    await canRun();
    await box('Values of rhoM').fill('0,05');
    await shows('What does 0,05 mean?', beside('Values of rhoM'));
    expect(await button('Run the study').isEnabled()).toBe(false);
    await button('0.05').click();
    await box('Floor mass').fill('1,250');
    await button('1250').click();
    await box('Storey height').fill('3,5 m');
    await canRun();
    expect(parse(await source())).toMatchObject({
      design: { floorMass: 1250, storeyHeight: '3.5 m' },
      vary: { rhoM: [0.05] },
    });
  });

  test('a filter reads a decimal comma and quick typing, and the top bar keeps it', async () => {
    await open('/explore/?study=A&in.beta=_');
    await box('β from').focus();
    for (const key of [...'0,25', 'Tab', ...'1,5']) await page.keyboard.press(key);
    await shows('3 of 6 variants selected');
    expect(new URL(page.url()).searchParams.get('in.beta')).toBe('0.25_1.5');
    await go('Explore');
    await go('Recommend');
    await box('Budget of runs').fill('2.5');
    await shows('Type a whole number.', beside('Budget of runs'));
    await page.keyboard.press('Tab');
    expect([await box('Budget of runs').inputValue(), await button('Start the search').isEnabled()]).toEqual([
      '2.5',
      false,
    ]);
    await go('Explore');
    await shows('3 of 6 variants selected');
    const objectives = [{ output: 'steelMass', goal: 'min' }];
    await expect(
      dashboard.api.searches.start.mutate({ study: 'A', objectives, budget: 2.5 }),
    ).rejects.toThrow(/^The budget is a whole number/);
  });

  test('all faults show at once, each beside its box or record', async () => {
    await open('/new/');
    const wrong = {
      'Storey height': ['300 kg', 'mass'],
      'Floor mass': ['-4', 'more than 0'],
      'Ductility demand max': ['3 m', 'length'],
      'Values of rhoM': ['2 s', 'time'],
    };
    for (const [name, [typed]] of Object.entries(wrong)) await box(name).fill(typed);
    for (const [name, [, words]] of Object.entries(wrong)) await shows(words, beside(name));
    await shows('Building, Storey height: ', card('Size of the study'));
    expect(await page.locator('main').textContent()).not.toContain('study.yaml');

    await drop(['a.txt', pulse()], ['b.txt', pulse(0.2)]);
    for (const name of ['a.txt', 'b.txt'])
      await shows('time step', page.locator('.item', { hasText: name }).getByRole('alert'));
    await button('Start afresh').click();
    await canRun();
  });

  test('opening a file can be undone, and switching or editing loses no value or comment', async () => {
    await open('/new/');
    await box('Name of the study').pressSequentially('new-');
    const mine = await box('Name of the study').inputValue();
    await page.keyboard.press('Tab');
    await openFile('0.1 0.2 0.3');
    await shows('is not a study file');
    await openFile(
      'name: opened\nvary:\n  beta: [0, 0.2, 1] # from the tests\nhazard:\n  spectrum: { code: asce7, sds: 1.1, sd1: 0.7 }\n',
    );
    await holds('Name of the study', 'opened');
    for (const kind of ['range', 'list']) await page.getByLabel('How beta varies').selectOption(kind);
    for (const code of ['ec8', 'asce7']) await page.getByLabel('Target spectrum').selectOption(code);
    await holds('Values of beta', '0, 0.2, 1');
    await box('Values of beta').fill('0, 0.3');
    expect(await source()).toMatch(/beta: \[ ?0, 0.3 ?\] # from the tests[^]*sds: 1.1, sd1: 0.7/);

    await page.reload();
    for (let step = 0; step < 6; step++) await button('Undo').click();
    await holds('Name of the study', mine);
    await button('Undo').click();
    await holds('Name of the study', 'my-study');
    await button('Redo').click();
    await holds('Name of the study', mine);
  });

  test('a draft follows its study through a new name, a taken name and a deletion', async () => {
    await open('/new/?from=A');
    await box('Name of the study').fill('B');
    await canRun();
    await dashboard.run(quick('B'));
    await button('Run the study').click();
    await button('Replace and run').click();
    await page.getByRole('row', { name: /^A / }).getByRole('link', { name: 'Edit' }).click();
    await holds('Name of the study', 'A');

    await open('/new/?from=B');
    await box('Storey height').fill('3.7');
    await dashboard.api.studies.delete.mutate({ study: 'B' });
    await open('/new/');
    await page.getByRole('link', { name: 'your draft of it' }).click();
    await holds('Storey height', '3.7');
    await canRun();
  });

  test('uploads are kept apart, sorted by kind and removed one by one', async () => {
    await open('/new/');
    await openFile(
      'design: { preset: CW12-30 }\nhazard: { records: [{ file: far/*.txt, dt: 0.02, unit: g }] }\nanalyses: [nrha]',
    );
    await shows('far/*');
    const runs = (count) => shows(new RegExp(`Runs${count}Expected`), card('Size of the study'));
    await drop(['a.txt', pulse()], ['empty.txt', ''], ['b.txt', pulse(0.2)]);
    await shows('empty.txt: The file is empty.');
    await runs(2);
    await drop(['a.txt', pulse(0.1)]);
    await button('Keep both').click();
    await runs(3);
    await button('Remove the upload b.txt').click();
    await runs(2);
    await drop(
      ['rows.csv', 'n0,beta\n0.1,0\n0.12,0.5\n0.14,1\n'],
      ['site.csv', 'Period (s),Sa (g)\n0,0.4\n1,0.6\n8,0.05\n'],
    );
    await shows('Table of variants: rows.csv');
    await runs(6);
    await button('the spectrum').click();
    expect(parse(await source()).hazard.spectrum).toEqual({ code: 'site', file: 'site.csv' });
  });

  test('an upload that the server has forgotten blocks a draft only while it is named', async () => {
    await open('/new/');
    await drop(['a.txt', pulse()]);
    await button('Remove the upload a.txt').waitFor();
    await dashboard.stop();
    dashboard = await Dashboard.start(sandbox, ['--port', new URL(dashboard.url).port]);
    await page.reload();
    await shows('a.txt is no longer on the server');
    await button('Remove record 1').click();
    await canRun();
  });

  test('arrow keys look through a list that acts, Enter chooses, and the first Tab moves nothing', async () => {
    await open('/explore/?study=other');
    await shows('6 of 6 variants selected');
    const before = await card('Selection').boundingBox();
    await page.keyboard.press('Tab');
    expect(await card('Selection').boundingBox()).toEqual(before);

    const focused = () => page.evaluate('document.activeElement.ariaLabel');
    await page.getByLabel('Add a filter').focus();
    for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
    await box('β from').waitFor();
    expect([await page.locator('.chip').count(), await focused()]).toEqual([1, 'Add a filter']);

    await page.getByLabel('Study', { exact: true }).press('ArrowDown');
    expect(page.url()).toContain('study=other');
    await page.keyboard.press('Enter');
    await box('β from').waitFor({ state: 'detached' });
    expect([new URL(page.url()).search, await focused()]).toEqual(['?study=A', 'Study']);
  });
});
