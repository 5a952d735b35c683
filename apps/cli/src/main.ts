#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { createRequire } from 'node:module';
import process from 'node:process';
import { commands } from './commands';

const BAD_INPUT = 2;

/** Prints an error, with its stack only if it is a fault of ours, and returns the exit status. */
function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT;
  const { name, message, code, syscall } = error as NodeJS.ErrnoException;
  console.error(name === 'SpandrelError' || syscall ? message : error);
  return code === 'bad-input' ? BAD_INPUT : 1;
}

const program = new Command('spandrel')
  .description('Parametric studies of reinforced concrete coupled walls under earthquakes')
  .version(createRequire(import.meta.url)('spandrel/package.json').version)
  .option(
    '--plugin <file>',
    'load analyses from an ES module; may be repeated',
    (file, earlier: string[] = []) => [...earlier, file],
  )
  .configureHelp({ showGlobalOptions: true })
  .exitOverride();

// A reader such as `head` may leave before the output ends.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  const [first, second] = process.argv
    .slice(2)
    .filter((word, i, all) => !/^--plugin(=|$)/.test(word) && all[i - 1] !== '--plugin');
  for (const { name, summary, load } of commands) {
    const command = program.command(name).description(summary);
    if (name === (first === 'help' ? second : first)) (await load()).define(command);
  }
  // A command that runs no analysis still refuses a plug-in that it is given and cannot load.
  program.hook('preAction', async () => {
    if (program.opts().plugin) await (await import('./io/registry')).commandRegistry(program);
  });
  await program.parseAsync();
} catch (error) {
  process.exitCode = report(error);
}
