// Compiles each kernel to WebAssembly, and writes its bytes as a module, so that loading it needs no I/O.
import asc from 'assemblyscript/asc';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('.', import.meta.url));
const flags = [
  '-O3 --enable simd --runtime stub --noAssert --initialMemory 1',
  // One more pass folds the fields' offsets into the loads and stores of inlined functions.
  '--runPasses ssa-nomerge,optimize-added-constants-propagate,coalesce-locals,vacuum',
  // This keeps the functions' names, for profiles.
  '--debug',
].join(' ');

async function build(folder: string, name: string): Promise<void> {
  let bytes: Uint8Array = new Uint8Array();
  const { error, stderr } = await asc.main([`${folder}/index.ts`, '-o', 'kernel.wasm', ...flags.split(' ')], {
    // TypeScript's tools reject a decorator on a function, so the source has it in a comment.
    readFile: (file) =>
      file.endsWith('.ts')
        ? readFileSync(resolve(root, file), 'utf8').replaceAll('// @inline', '@inline')
        : null,
    writeFile: (_, contents) => {
      if (typeof contents !== 'string') bytes = contents;
    },
  });
  if (error) throw new Error(stderr.toString(), { cause: error });

  mkdirSync(resolve(root, 'src/generated'), { recursive: true });
  writeFileSync(
    resolve(root, `src/generated/${name}.ts`),
    `export const ${name}: string = '${Buffer.from(bytes).toString('base64')}';\n`,
  );
}

await build('assembly', 'kernelBytes');
await build('skylineAssembly', 'skylineBytes');
await build('shellAssembly', 'shellBytes');
await build('reducedAssembly', 'reducedBytes');
