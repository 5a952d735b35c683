import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** A file of the Spandrel package, found alike from the sources, the bundle and an installed copy. */
export function packageFile(...segments: string[]): string {
  return join(dirname(createRequire(import.meta.url).resolve('spandrel/package.json')), ...segments);
}
