import { readTable, type Rows } from '@spandrel/testing';
import type { Browser, Download, Locator, Page } from 'playwright-core';
import type { Dashboard } from './Dashboard';

/** Runs in the page, and notes each text that is painted on a canvas. */
const NOTE_PAINTED = `
  window.painted = [];
  const { fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
    painted.push(text);
    return fillText.call(this, text, ...place);
  };`;

export function textFile(name: string, text: string): { name: string; mimeType: string; buffer: Buffer } {
  return { name, mimeType: 'text/plain', buffer: Buffer.from(text) };
}

/** One tab on a dashboard, with the steps that tests share. */
export class Visitor {
  /** What the pages have thrown. */
  readonly errors: string[] = [];

  private constructor(
    readonly page: Page,
    private readonly dashboard: Dashboard,
  ) {
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => this.errors.push(String(error.stack)));
  }

  static async arrive(browser: Browser, dashboard: Dashboard): Promise<Visitor> {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.addInitScript(NOTE_PAINTED);
    return new Visitor(page, dashboard);
  }

  readonly open = (path: string): Promise<unknown> => this.page.goto(this.dashboard.at(path));

  readonly go = (name: string): Promise<void> =>
    this.page.getByRole('navigation').getByRole('link', { name }).click();

  readonly card = (name: string): Locator => this.page.getByRole('region', { name, exact: true });

  readonly button = (name: string): Locator => this.page.getByRole('button', { name, exact: true });

  readonly box = (name: string): Locator => this.page.getByRole('textbox', { name });

  readonly shows = (text: string | RegExp, within: Locator | Page = this.page): Promise<void> =>
    within.getByText(text).first().waitFor();

  readonly save = async (control: Locator): Promise<Download> =>
    (await Promise.all([this.page.waitForEvent('download'), control.click()]))[0];

  readonly savedTable = async (chart: string): Promise<Rows> =>
    readTable(await (await this.save(this.button(`Save ${chart} as CSV`))).path());

  /** All the text in a chart's saved image. */
  readonly savedText = async (chart: string): Promise<string> => {
    const control = this.button(`Save ${chart} as an image`);
    await control.waitFor();
    await this.page.evaluate('painted.length = 0');
    await this.save(control);
    return this.page.evaluate('painted.join(" ")');
  };
}
