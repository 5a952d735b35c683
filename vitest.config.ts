import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const { paths } = JSON.parse(readFileSync(new URL('tsconfig.base.json', import.meta.url), 'utf8'))
  .compilerOptions as { paths: Record<string, string[]> };

export default defineConfig({
  resolve: {
    alias: Object.fromEntries(
      // A name is also a prefix, so the longest go first.
      Object.entries(paths)
        .sort(([a], [b]) => b.length - a.length)
        .map(([name, [file]]) => [name, fileURLToPath(new URL(file, import.meta.url))]),
    ),
  },
  test: {
    include: ['{apps,libs,tests}/**/*.test.ts'],
    reporters: ['default', './tests/support/skipReporter.ts'],
    setupFiles: ['./tests/support/seedProperties.ts'],
    maxWorkers: 2,
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
