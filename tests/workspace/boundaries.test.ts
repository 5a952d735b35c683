import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

// Without Nx's project graph the boundary rule only prints a warning, and every import passes.
test.each([
  ['libs/motions/src/index.ts', "export * from '@spandrel/mechanics';", '@nx/enforce-module-boundaries'],
  ['libs/walls/src/index.ts', "export * from '@spandrel/store';", '@nx/enforce-module-boundaries'],
  ['libs/study/src/index.ts', "export * from 'node:fs';", 'no-restricted-imports'],
  ['libs/learning/src/index.ts', "export * from 'node:fs';", 'no-restricted-imports'],
  [
    'libs/runner/src/index.ts',
    'declare const db: { study: 1 };\nexport const a = db.study;',
    'no-restricted-syntax',
  ],
  ['libs/walls/src/index.ts', "export * from '@spandrel/mechanics';", undefined],
])('in %s, %s breaks the rule %s', async (filePath, code, rule) => {
  const [{ messages }] = await new ESLint().lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rule ? [rule] : []);
});
