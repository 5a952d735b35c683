import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import process from 'node:process';
import { chromium, type Browser } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome', 'chrome.exe', 'msedge.exe'];

export function findOnPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The CHROMIUM variable, or else the first on the PATH. */
export const browserPath = process.env.CHROMIUM || findOnPath(NAMES);

/** For `test.runIf`. Under CI it is always true, so that a missing browser fails. */
export const withBrowser = Boolean(process.env.CI || browserPath);

export function launchBrowser(): Promise<Browser> {
  if (!browserPath)
    throw new Error('There is no Chromium on the PATH. Install it, or set CHROMIUM to its path.');
  return chromium.launch({
    executablePath: browserPath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
}
