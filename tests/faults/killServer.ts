import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { setTimeout } from 'node:timers/promises';
import lockfile from 'proper-lockfile';

export function serverPid(home: string): number {
  return parseInt(readFileSync(join(home, 'postgres', 'data', 'postmaster.pid'), 'utf8'));
}

/** Kills the embedded server in a folder, and for some seconds keeps its users from restarting it. */
export async function killServer(home: string, seconds = 0): Promise<void> {
  const unlock = await lockfile.lock(home, { lockfilePath: join(home, 'postgres.lock'), retries: 10 });
  process.kill(serverPid(home), 'SIGKILL');
  await setTimeout(1000 * seconds);
  await unlock();
}
