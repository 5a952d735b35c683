import { spawnSync } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import process from 'node:process';

/** Empty if there is no such process, or only its remains. */
async function commandLine(pid: number): Promise<string> {
  if (process.platform === 'linux')
    return (await readFile(`/proc/${pid}/cmdline`, 'utf8').catch(() => '')).replaceAll('\0', ' ');
  const [program, ...args] =
    process.platform === 'win32'
      ? ['tasklist', '/NH', '/FI', `PID eq ${pid}`]
      : ['ps', '-ww', '-o', 'args=', '-p', String(pid)];
  const { stdout, error } = spawnSync(program, args, { encoding: 'utf8', windowsHide: true });
  if (error) throw error;
  return stdout;
}

/**
 * The port of the server that a postmaster.pid names, if it is still running.
 * After a crash or a reboot its process id may be another program's, which pg_ctl would take for the server.
 */
export async function runningPort(pidFile: string): Promise<number | undefined> {
  const [pid, , , port] = (await readFile(pidFile, 'utf8').catch(() => '')).split('\n').map(Number);
  if (!(pid > 0 && port > 0)) return undefined;
  const server = process.platform === 'win32' ? /postgres/ : new RegExp(`postgres .*-p ${port}\\b`);
  return server.test(await commandLine(pid)) ? port : undefined;
}
