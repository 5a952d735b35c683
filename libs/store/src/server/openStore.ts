import { PrismaPg } from '@prisma/adapter-pg';
import { SpandrelError } from '@spandrel/base';
import envPaths from 'env-paths';
import { resolve } from 'node:path';
import process from 'node:process';
import pg from 'pg';
import { PrismaClient, type Prisma } from '../generated/client';
import { embeddedServer, type Server } from './embeddedServer';
import { migrate } from './migrate';

/** The database, or a transaction in it. */
export type Queries = Prisma.TransactionClient;

export interface Store {
  db: PrismaClient;
  /** The connections under `db`, which the queue shares. */
  pool: pg.Pool;
  close(): Promise<void>;
}

export interface StoreOptions {
  /** A Postgres server. By default DATABASE_URL, unless `home` is given. */
  url?: string;
  /** The folder of the embedded server. By default SPANDREL_HOME, or else the user's data folder. */
  home?: string;
}

async function serverFor({
  home,
  url = home ? undefined : process.env.DATABASE_URL,
}: StoreOptions): Promise<Server> {
  if (url) return { url, release: async () => undefined };
  return embeddedServer(
    resolve(home || process.env.SPANDREL_HOME || envPaths('spandrel', { suffix: '' }).data),
  );
}

/** Connects, and brings the database's schema up to date. */
export async function openStore(options: StoreOptions = {}): Promise<Store> {
  const server = await serverFor(options);
  const pool = new pg.Pool({ connectionString: server.url, connectionTimeoutMillis: 15_000 });
  // An idle connection that breaks is replaced by the next query.
  pool.on('error', () => undefined);
  const db = new PrismaClient({ adapter: new PrismaPg(pool) });
  const close = async (): Promise<void> => {
    await db.$disconnect();
    await pool.end();
    await server.release();
  };
  try {
    await migrate(pool);
  } catch (cause) {
    await close();
    if (cause instanceof SpandrelError) throw cause;
    const { message, code } = cause as NodeJS.ErrnoException;
    throw new SpandrelError('failure', `Cannot open the database: ${message || code}`, { cause });
  }
  return { db, pool, close };
}
