// Prisma's own `migrate` needs a downloaded engine, so the same engine is run here as WebAssembly.
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import * as glue from '@prisma/schema-engine-wasm/schema_engine_bg';
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type pg from 'pg';

declare const WebAssembly: {
  instantiate(
    bytes: Uint8Array,
    imports: object,
  ): Promise<{ instance: { exports: { __wbindgen_start(): void } } }>;
};

async function loadEngine(): Promise<void> {
  const folder = dirname(createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm'));
  const { instance } = await WebAssembly.instantiate(await readFile(join(folder, 'schema_engine_bg.wasm')), {
    './schema_engine_bg.js': glue,
  });
  (glue as unknown as { __wbg_set_wasm(exports: object): void }).__wbg_set_wasm(instance.exports);
  instance.exports.__wbindgen_start();
}

let loading: Promise<void> | undefined;

/** The SQL from one Prisma schema's text, or from nothing, to another's. The engine wants a server, but only reads it. */
export async function schemaDiff(
  pool: pg.Pool,
  { from, to }: { from?: string; to: string },
): Promise<string> {
  await (loading ??= loadEngine());
  const path = 'schema.prisma';
  const engine = await glue.SchemaEngine.new(
    { datamodels: [[path, to]] },
    () => undefined,
    bindMigrationAwareSqlAdapterFactory(new PrismaPg(pool)),
  );
  const { exitCode, stdout } = await engine.diff({
    from: from ? { tag: 'schemaDatamodel', files: [{ path, content: from }] } : { tag: 'empty' },
    to: { tag: 'schemaDatamodel', files: [{ path, content: to }] },
    script: true,
    exitCode: true,
    filters: { externalTables: [], externalEnums: [] },
  });
  return exitCode === 0 ? '' : (stdout ?? '');
}
