import { startServer } from '@spandrel/api';
import type { Command } from 'commander';
import { once } from 'node:events';
import process from 'node:process';
import { startBackgroundWorker } from '../io/background';
import { wholeNumber } from '../io/options';
import { commandRegistry } from '../io/registry';
import { withInterruptibleQueue } from '../io/withInterruptibleQueue';

const USUAL_PORT = 4310;

async function serve(
  {
    host,
    port,
    threads,
  }: {
    host: string;
    port?: number;
    threads?: number;
  },
  command: Command,
): Promise<void> {
  const registry = await commandRegistry(command);
  await withInterruptibleQueue(
    async (queue, signal) => {
      const listen = (port: number): ReturnType<typeof startServer> =>
        startServer(queue, { host, port, token: process.env.SPANDREL_TOKEN });
      const server = await listen(port ?? USUAL_PORT).catch((error: Error) => {
        if (port === undefined && (error.cause as NodeJS.ErrnoException)?.code === 'EADDRINUSE')
          return listen(0);
        throw error;
      });
      const worker =
        threads === 0
          ? undefined
          : startBackgroundWorker(
              registry.modules.map(({ file }) => file),
              threads,
            );
      try {
        console.log(server.url);
        console.error(
          'The dashboard is at that address. Ctrl-C stops it; unfinished studies go on at the next start.',
        );
        if (!signal.aborted) await Promise.race([once(signal, 'abort'), ...(worker ? [worker.running] : [])]);
      } finally {
        await Promise.all([server.close(), worker?.stop()]);
      }
    },
    { registry },
  );
}

export function define(command: Command): void {
  command
    .option(
      '--port <port>',
      `0 for any free one (default: ${USUAL_PORT}, or a free one)`,
      wholeNumber(0, 65_535),
    )
    .option('--host <host>', 'the address to listen on; any but loopback requires a token', '127.0.0.1')
    .option(
      '--threads <count>',
      'threads to compute on; 0 leaves it to workers (default: one a core)',
      wholeNumber(0, 1024),
    )
    .action(serve);
}
