import { parse } from 'csv-parse/sync';
import { existsSync, readFileSync } from 'node:fs';
import process from 'node:process';
import { fileURLToPath } from 'node:url';

export type Rows = Record<string, number & string>[];

export function readTable(path: string): Rows {
  return parse(readFileSync(path), { columns: true, cast: true, bom: true });
}

/** A table in tests/support/reference. */
export function referenceTable(name: string): Rows {
  return readTable(fileURLToPath(new URL(`reference/${name}`, import.meta.url)));
}

/** The three buildings in plan that the plan-*.csv tables are of, each as a study's `design`. */
export function referencePlans(): Record<string, Record<string, unknown>> {
  return JSON.parse(readFileSync(new URL('reference/plan-designs.json', import.meta.url), 'utf8'));
}

/** Real records and laboratory data may not be redistributed. They are read from a folder beside the checkout. */
export function sharedFile(path: string): string {
  return fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));
}

/** For `test.runIf`: whether those files are here. Under CI it is always true, so that a missing file fails. */
export const withShared = Boolean(process.env.CI) || existsSync(sharedFile('records'));
