import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs an exported script, and gives what it printed by name. Throws if it printed no status. */
export function runOpenSees(program: string, script: string): Record<string, string> {
  const folder = mkdtempSync(join(tmpdir(), 'spandrel-'));
  try {
    writeFileSync(join(folder, 'model'), script);
    const { stdout, stderr } = spawnSync(program, ['model'], {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: 1e9,
    });
    const lines = `${stdout}\n${stderr}`.matchAll(/^([\w.-]+) (\S+)\r?$/gm);
    const printed = Object.fromEntries([...lines].map((match) => match.slice(1)));
    if (!printed.status) throw new Error(`the script printed no status:\n${stderr?.slice(-1500)}`);
    return printed;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
