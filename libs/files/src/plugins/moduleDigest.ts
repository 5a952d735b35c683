// Hashes of a plug-in's code. They hold no path and no kind of line end, so they are the same on every machine.
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';

const SCRIPT = /\.[cm]?[jt]s$/i;
const REQUIRED = /\brequire\(\s*(['"])(.+?)\1\s*\)/g;

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function filesDigest(paths: string[], seed = ''): string {
  const hash = createHash('sha256').update(seed);
  for (const path of paths) {
    const text = readFileSync(path, 'latin1').replaceAll('\r\n', '\n');
    hash.update(`${text.length}:${text}`, 'latin1');
  }
  return hash.digest('hex');
}

/** The file that an import names by its path. A package is none. */
function localFile(specifier: string, importer: string): string | undefined {
  if (!/^(\.\.?\/|\/|file:|#)/.test(specifier)) return undefined;
  try {
    const path =
      specifier[0] === '#' ? specifier : fileURLToPath(new URL(specifier, pathToFileURL(importer)));
    return createRequire(importer).resolve(path);
  } catch {
    return undefined;
  }
}

/** A hash of a module and of all the files that it imports by path, and the packages that they import. */
export async function moduleDigest(file: string): Promise<{ digest: string; packages: string[] }> {
  const { init, parse } = await import('es-module-lexer');
  await init();
  const [files, packages] = [new Set([file]), new Set<string>()];
  for (const path of files) {
    if (path !== file && !SCRIPT.test(path)) continue;
    const source = readFileSync(path, 'utf8');
    const specifiers = [...source.matchAll(REQUIRED)].map(([, , specifier]) => specifier);
    try {
      specifiers.push(...parse(source)[0].flatMap(({ specifier }) => specifier ?? []));
    } catch {
      // Importing it will say what is wrong with its syntax.
    }
    for (const specifier of specifiers) {
      const local = localFile(specifier, path);
      if (local) files.add(local);
      else packages.add(specifier);
    }
  }
  return { digest: filesDigest([...files]), packages: [...packages] };
}
