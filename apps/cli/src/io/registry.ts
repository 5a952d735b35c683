import type { Registry } from '@spandrel/analyses';
import { loadRegistry, pluginFiles } from '@spandrel/files/plugins';
import type { Command } from 'commander';

/** The analyses that this command has, with those of --plugin and SPANDREL_PLUGINS. */
export function commandRegistry(command: Command): Promise<Registry> {
  return loadRegistry(pluginFiles(command.optsWithGlobals().plugin));
}
