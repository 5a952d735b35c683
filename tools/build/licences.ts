import type { Metafile } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/** Some packages have their licence only at the end of their README. */
function readmeNotice(folder: string): string {
  const readme = readdirSync(folder).find((name) => /^readme/i.test(name));
  const [, notice] =
    /^#+ *licen[cs]e *$([^]*)/im.exec(readme ? readFileSync(join(folder, readme), 'utf8') : '') ?? [];
  if (!notice?.trim()) throw new Error(`${folder} is bundled, but the text of its licence was not found.`);
  return notice.trim();
}

function readNotice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice)/i.test(entry.name))
    .map((file) => readFileSync(join(folder, file.name), 'utf8').trim());
  if (texts.length === 0) texts.push(readmeNotice(folder));
  return [`==== ${name} ${version} (${license}) ====`, ...texts].join('\n\n');
}

/** The licences and notices of every package whose code is in some bundles. */
export function collectLicences(bundles: Metafile[]): string {
  const folders = bundles
    .flatMap(({ inputs }) => Object.keys(inputs))
    .flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []);
  return `${[...new Set([...new Set(folders)].map(readNotice))].sort().join('\n\n')}\n`;
}
