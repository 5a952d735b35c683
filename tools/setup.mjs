// Installs and builds whatever is missing or stale. It runs before any package is there, so it uses Node alone.
import { spawnSync } from 'node:child_process';
import console from 'node:console';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import process from 'node:process';
import { fileURLToPath } from 'node:url';

const root = join(dirname(fileURLToPath(import.meta.url)), '..');

/**
 * Runs a Node script, and shows its output only if it fails.
 * @param {string} script
 * @param {string[]} args
 * @returns {void}
 */
function run(script, args) {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [script, ...args], {
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env: { ...process.env, NX_DAEMON: 'false', NX_NO_CLOUD: 'true', CHECKPOINT_DISABLE: '1' },
  });
  if (status === 0) return;
  console.error(error?.message ?? stdout + stderr);
  process.exit(1);
}

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(file) {
  return existsSync(join(root, file)) ? JSON.parse(readFileSync(join(root, file), 'utf8')).packages : {};
}

/** @returns {void} */
function install() {
  const installed = packagesIn('node_modules/.package-lock.json');
  const complete = Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
  if (complete) return;
  if (!process.env.npm_execpath) throw new Error('Run this as `npm run setup`.');
  console.error('Installing packages…');
  run(process.env.npm_execpath, ['ci', '--ignore-scripts', '--include=dev', '--no-dry-run']);
}

/** @returns {void} */
function build() {
  if (!existsSync(join(root, 'dist'))) console.error('Building…');
  const manifest = createRequire(import.meta.url).resolve('nx/package.json');
  run(join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin.nx), [
    'run-many',
    '-t',
    'build',
  ]);
}

// npm also runs `prepare` for each `npx spandrel` in a checkout, which must not rebuild under other commands.
if (process.env.npm_command !== 'exec' || process.env.npm_lifecycle_event !== 'prepare') {
  install();
  build();
}
