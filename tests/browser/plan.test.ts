// A core is drawn by mouse and by keyboard, run under pairs, and shown with its demands.
import { pulse, readTable, Sandbox } from '@spandrel/testing';
import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { launchBrowser, withBrowser } from './browser';
import { Dashboard } from './Dashboard';

const DESIGN = {
  storeys: 6,
  storeyHeight: 3.2,
  floorMass: 500,
  n0: 0.03,
  rhoM: 0.06,
  beam: { depth: 0.8, strength: 600 },
};
const PLAN = { thickness: 0.4, floor: { length: 24, width: 20 } };
const WALLS = {
  south: { from: [0, 0], to: [10, 0], doors: [{ at: 4, width: 1.5 }] },
  north: { from: [0, 6], to: [10, 6] },
  west: { from: [0, 0], to: [0, 6], doors: [{ at: 3, width: 1.5 }] },
  east: { from: [10, 0], to: [10, 6] },
};

describe.runIf(withBrowser)('in Chromium', () => {
  let sandbox, dashboard, browser, page;
  const complaints = [];

  beforeAll(async () => {
    sandbox = new Sandbox();
    [dashboard, browser] = await Promise.all([Dashboard.start(sandbox), launchBrowser()]);
    page = await browser.newPage({ viewport: { width: 1366, height: 900 } });
    page.setDefaultTimeout(60_000);
    page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.stack));
  });
  afterEach(() => expect(complaints.splice(0)).toEqual([]));
  afterAll(async () => {
    await Promise.all([browser?.close(), dashboard?.stop()]);
    sandbox.remove();
  });

  const card = (name) => page.getByRole('region', { name, exact: true });
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });
  const shows = (text) => page.getByText(text).first().waitFor();

  async function open(design) {
    await page.goto(dashboard.at('/new/?file=1'));
    await page.getByLabel('Study file', { exact: true }).fill(stringify({ design, analyses: ['capacity'] }));
    await button('Form').click();
  }

  async function saved(control) {
    const [download] = await Promise.all([page.waitForEvent('download'), button(control).click()]);
    return download.path();
  }
  const savedDesign = async () => parse(readFileSync(await saved('Save the study file'), 'utf8')).design;

  /** A point of the plan on the screen, found from the south wall's ends as they are drawn, and a little off as a hand is. */
  async function onScreen(x, y) {
    await page.getByRole('group', { name: 'Drawing board' }).scrollIntoViewIfNeeded();
    const [start, end] = await Promise.all(
      ['Start of south, at [0, 0]', 'End of south, at [10, 0]'].map((name) => button(name).boundingBox()),
    );
    const scale = (end.x - start.x) / 10;
    return [start.x + start.width / 2 + x * scale + 1, start.y + start.height / 2 - y * scale - 1];
  }

  async function drag(from, to) {
    const [start, end] = [await onScreen(...from), await onScreen(...to)];
    await page.mouse.move(...start);
    await page.mouse.down();
    await page.mouse.move(...end, { steps: 4 });
    await page.mouse.up();
  }

  test('the mouse draws walls and doors, and moves them with what is joined', async () => {
    await open({ ...DESIGN, plan: { ...PLAN, walls: { south: WALLS.south } } });
    await button('Draw walls').click();
    await drag([0, 0], [0, 2]);
    await drag([10, 0], [10, 2]);
    for (const point of [
      [0, 2],
      [10, 2],
    ])
      await page.mouse.click(...(await onScreen(...point)));
    await button('Place doors').click();
    await page.mouse.click(...(await onScreen(5, 2)));
    await button('Move').click();
    await drag([2, 2], [2, 3.5]);
    await drag([4, 0], [6, 0]);
    expect((await savedDesign()).plan.walls).toEqual({
      south: { from: [0, 0], to: [10, 0], doors: [{ at: 6, width: 1.5 }] },
      wall2: { from: [0, 0], to: [0, 3.5] },
      wall3: { from: [10, 0], to: [10, 3.5] },
      wall4: { from: [0, 3.5], to: [10, 3.5], doors: [{ at: 5, width: 1.5 }] },
    });
    await card('Elevations').waitFor();
  });

  test('the keyboard does the same, and an impossible plan stays on the board with its fault', async () => {
    await open({ ...DESIGN, plan: { ...PLAN, walls: WALLS } });
    await button(/^Wall east/).focus();
    for (const key of ['Shift+ArrowRight', 'ArrowLeft', 'ArrowLeft', 'd', 'Tab', 'ArrowUp'])
      await page.keyboard.press(key);
    await button('Add a wall').press('Enter');
    for (const [label, value] of [
      ['Start x (m)', '4'],
      ['End x (m)', '4'],
      ['End y (m)', '6000 mm'],
      ['Name', 'inner'],
    ])
      await page
        .getByRole('group', { name: /^Fields of wall/ })
        .getByLabel(label, { exact: true })
        .fill(value);
    await page.keyboard.press('Enter');
    await shows(/south.*inner|inner.*south/);
    await button(/^Door south.0/).press('Delete');
    await button(/^Wall north/).press('Delete');
    await page.keyboard.press('Control+z');
    expect((await savedDesign()).plan.walls).toEqual({
      south: { from: [0, 0], to: [12, 0] },
      north: { from: [0, 6], to: [12, 6] },
      west: WALLS.west,
      east: { from: [12, 0], to: [12, 6], doors: [{ at: 3.25, width: 1.5 }] },
      inner: { from: [4, 0], to: [4, '6000 mm'] },
    });
  });

  test('the first stroke on a preset writes it out', async () => {
    await open({ preset: 'CW12-30' });
    await button('three-cell').click();
    await button(/^Door south.1/).press('Delete');
    const { preset, plan, storeys } = await savedDesign();
    expect([preset, storeys, plan.walls.south.doors.length]).toEqual([undefined, 28, 2]);
  });

  test("the sheet colours each wall and beam by the records' mean peak", async () => {
    const records = [
      { x: 'a.txt', y: 'b.txt', dt: 0.02, unit: 'g' },
      { x: 'b.txt', y: 'a.txt', dt: 0.02, unit: 'g' },
    ];
    await dashboard.run(
      {
        name: 'core',
        design: { ...DESIGN, plan: { ...PLAN, walls: WALLS } },
        hazard: { records },
        analyses: ['nrha'],
      },
      { 'a.txt': pulse(0.4), 'b.txt': pulse(0.2, 0.9) },
    );
    const { rows } = await dashboard.api.results.rows.query({ study: 'core' });
    await page.goto(dashboard.at('/design/?study=core'));
    const coloured = async (title) => readTable(await saved(`Save ${title} as CSV`));
    const worst = (patches, name) =>
      Math.max(...patches.filter(({ Name }) => Name === name).map(({ Value }) => Value));

    await page.getByLabel('Peaks of').selectOption('record');
    for (const title of ['Demands in plan', 'Demands in elevation']) {
      const patches = await coloured(title);
      expect(worst(patches, 'west.0') / rows[0]['beamRotation.west.0']).toBeCloseTo(1, 5);
      expect(worst(patches, 'north') / rows[0]['wallTensionStrain.north']).toBeCloseTo(1, 5);
    }
    await page.getByLabel('Storey in plan').selectOption('1');
    const first = worst(await coloured('Demands in plan'), 'south');
    await page.getByLabel('Record', { exact: true }).selectOption('2');
    const second = worst(await coloured('Demands in plan'), 'south');
    await page.getByLabel('Peaks of').selectOption('');
    expect(worst(await coloured('Demands in plan'), 'south')).toBeCloseTo((first + second) / 2, 9);
    expect(first).not.toBe(second);
    await card('Lines of beams').getByText('south.0').waitFor();
  });
});
