import type { PluginModule } from '@spandrel/analyses';
import { packageFile } from '@spandrel/files';
import { pathToFileURL } from 'node:url';
import type { Piscina } from 'piscina';

type PoolOptions = ConstructorParameters<typeof Piscina>[0];

/** Starts threads that run the default export of an ES module. They may be ended at any moment. */
export async function startPool<Task, Result>(
  { threadFile, plugins }: { threadFile: string; plugins: PluginModule[] },
  options: PoolOptions,
): Promise<Piscina<Task, Result>> {
  const { Piscina } = await import('piscina');
  const pool = new Piscina<Task, Result>({
    ...options,
    filename: packageFile('dist', 'importThread.cjs'),
    workerData: { url: pathToFileURL(threadFile).href, plugins },
  });
  // A thread that dies while idle is replaced.
  return pool.on('error', () => undefined);
}
