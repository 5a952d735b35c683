// `npm start`: runs the example study and then, in a terminal, serves the dashboard.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import process from 'node:process';
import { fileURLToPath, URL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * @param {string[]} args
 * @returns {Promise<number>} The command's exit status.
 */
async function spandrel(args) {
  const child = spawn(process.execPath, ['dist/spandrel.js', ...args], { cwd: root, stdio: 'inherit' });
  process.on('SIGTERM', () => child.kill());
  const [status] = await once(child, 'exit');
  return status ?? 1;
}

// The terminal sends Ctrl-C to the command too, which then needs a moment to stop its database.
process.on('SIGINT', () => undefined);

process.exitCode = await spandrel(['run', 'examples/cw12.yaml']);
if (process.exitCode === 0 && process.stdin.isTTY && process.stdout.isTTY)
  process.exitCode = await spandrel(['serve']);
