import { SpandrelError } from '@spandrel/base';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { appendFile, chown, mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { postgresPrograms, type Programs } from './postgresPrograms';

const SETTINGS = `
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
max_connections = 200
jit = off
`;

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

async function initialise(folder: string): Promise<void> {
  // Made under another name, so that a first start that is cut short leaves no half cluster.
  const draft = join(folder, `draft-${randomBytes(4).toString('hex')}`);
  const password = join(folder, 'password');
  await mkdir(draft, { recursive: true, mode: 0o700 });
  await writeFile(password, randomBytes(24).toString('hex'), { mode: 0o600 });
  const { account, run } = await postgresPrograms(draft);
  if (account) for (const path of [folder, draft, password]) await chown(path, account.uid, account.gid);
  const { status, errors } = await run('initdb', [
    '--username=spandrel',
    '--pwfile=../password',
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    '--locale=C',
  ]);
  if (status !== 0)
    throw new SpandrelError('failure', `Cannot create the database in ${folder}: ${errors.trim()}`);
  await appendFile(join(draft, 'postgresql.conf'), SETTINGS);
  await rename(draft, join(folder, 'data'));
}

/** The embedded Postgres in a folder: `data`, `password` and `log`. Callers take turns, under a lock. */
export class Cluster {
  private constructor(
    private readonly folder: string,
    private readonly programs: Programs,
  ) {}

  static async open(folder: string): Promise<Cluster> {
    if (!existsSync(join(folder, 'data'))) await initialise(folder);
    return new Cluster(folder, await postgresPrograms(join(folder, 'data')));
  }

  /** Starts the server unless it is running, and returns its address. */
  async start(): Promise<string> {
    if ((await this.programs.run('pg_ctl', ['status'])).status !== 0) {
      const { status } = await this.programs.run('pg_ctl', [
        'start',
        '--wait',
        '--log=../log',
        '-o',
        `-p ${await freePort()}`,
      ]);
      if (status !== 0) {
        const log = await readFile(join(this.folder, 'log'), 'utf8').catch(() => '');
        throw new SpandrelError(
          'failure',
          `The database in ${this.folder} did not start:\n${log.trim().split('\n').slice(-5).join('\n')}`,
        );
      }
    }
    const port = (await readFile(join(this.folder, 'data', 'postmaster.pid'), 'utf8')).split('\n')[3].trim();
    return `postgresql://spandrel:${await readFile(join(this.folder, 'password'), 'utf8')}@127.0.0.1:${port}/postgres`;
  }

  async stop(): Promise<void> {
    await this.programs.run('pg_ctl', ['stop', '--wait', '--mode=fast']);
  }
}
