// Bundles the command and each lib's thread.ts into dist/, and writes the study file's JSON Schema beside them.
import { studyJsonSchema } from '@spandrel/study';
import { build } from 'esbuild';
import { existsSync } from 'node:fs';
import { readdir, rm, writeFile } from 'node:fs/promises';

const threads = (await readdir('libs'))
  .map((lib) => [`${lib}-thread`, `libs/${lib}/src/thread.ts`])
  .filter(([, file]) => existsSync(file));

await rm('dist/chunks', { recursive: true, force: true });
await build({
  entryPoints: { spandrel: 'apps/cli/src/main.ts', ...Object.fromEntries(threads) },
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
});
await writeFile('dist/study.schema.json', JSON.stringify(studyJsonSchema(), null, 2));
