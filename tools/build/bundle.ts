// Bundles the command, the library and each lib's thread.ts into dist/, with their types and the JSON Schema.
import { studyJsonSchema } from '@spandrel/study';
import { build } from 'esbuild';
import ts from 'typescript';
import { existsSync } from 'node:fs';
import { readdir, readFile, rm, writeFile } from 'node:fs/promises';

const threads = (await readdir('libs'))
  .map((lib) => [`${lib}-thread`, `libs/${lib}/src/thread.ts`])
  .filter(([, file]) => existsSync(file));

await rm('dist/chunks', { recursive: true, force: true });
await build({
  entryPoints: {
    spandrel: 'apps/cli/src/main.ts',
    index: 'apps/library/src/index.ts',
    ...Object.fromEntries(threads),
  },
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
for (const name of ['index', 'types']) {
  const { outputText } = ts.transpileDeclaration(await readFile(`apps/library/src/${name}.ts`, 'utf8'), {});
  await writeFile(`dist/${name}.d.ts`, outputText.replaceAll("'./types'", "'./types.js'"));
}
