// The only place where a user's code is loaded. Its paths come from whoever starts the process, and from nowhere else.
import {
  adaptPlugin,
  builtIns,
  parsePlugin,
  Registry,
  type Analysis,
  type Plugin,
  type PluginModule,
} from '@spandrel/analyses';
import { badInput, located, SpandrelError } from '@spandrel/base';
import { designSchema } from '@spandrel/walls';
import { realpathSync } from 'node:fs';
import { register } from 'node:module';
import { delimiter, dirname, isAbsolute, relative, resolve } from 'node:path';
import process from 'node:process';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { workerData } from 'node:worker_threads';
import { packageFile } from '../packageFile';
import { filesDigest, isFile, moduleDigest } from './moduleDigest';

const HELPERS = 'spandrel/plugin';
/** An analysis's options are varied as NAME.option, beside these. */
const RESERVED = ['design', 'scale', 'hazard', 'check', ...Object.keys(designSchema.shape)];

let helpersOffered = false;

/** Lets a plug-in import the helpers from a folder in which Spandrel is not installed. */
function offerHelpers(): void {
  if (helpersOffered) return;
  helpersOffered = true;
  const url = JSON.stringify(pathToFileURL(packageFile('dist', 'plugin.js')).href);
  const hook = `export const resolve = (name, context, next) => next(name === '${HELPERS}' ? ${url} : name, context);`;
  register(`data:text/javascript,${encodeURIComponent(hook)}`);
}

function changed(file: string): SpandrelError {
  return new SpandrelError('failure', `${file} has changed since this process loaded it. Start it again.`);
}

/** The files that it lists, and those among the words of its command. An interpreter from elsewhere is not one. */
function dataFiles({ files, command = [] }: Plugin, folder: string): string[] {
  const listed = files.map((file) => (file instanceof URL ? fileURLToPath(file) : resolve(folder, file)));
  const missing = listed.find((file) => !isFile(file));
  if (missing) throw badInput(`files: there is no file ${missing}`);
  const isOwn = (path: string): boolean =>
    !/^\.\.|(^|[\\/])(node_modules|\.?venv)[\\/]/.test(relative(folder, path)) &&
    !isAbsolute(relative(folder, path));
  const words = command
    .map((word) => resolve(folder, word))
    .filter((path, i) => isFile(path) && (i > 0 || isOwn(path)));
  return [...listed, ...words];
}

function analysisFrom(exported: unknown, { file, digest }: PluginModule): Analysis {
  const plugin = parsePlugin(exported);
  const folder = dirname(file);
  const files = dataFiles(plugin, folder);
  const current = (): string => filesDigest(files, digest).slice(0, 16);
  const fingerprint = current();
  const analysis: Analysis = adaptPlugin(plugin, { fingerprint, folder });
  const { run } = analysis;
  // These are read at each run, so a result must not be stored under the address of what they held before.
  if (files.length > 0)
    analysis.run = (input, motion) => {
      if (current() !== fingerprint) throw changed(`A file of ${plugin.name}`);
      return run(input, motion);
    };
  return analysis;
}

async function importModule(file: string, digest: string): Promise<unknown[]> {
  // The query has a process that loads a file again, after an edit, read it again.
  const exported = await import(`${pathToFileURL(file).href}?${digest}`).catch((error) => {
    throw badInput(`it cannot be loaded: ${String(error)}`);
  });
  const all = [exported.default ?? []].flat();
  if (all.length === 0) throw badInput('its default export must be an analysis, or a list of them');
  return all;
}

/** The plug-in files that a process is given: by SPANDREL_PLUGINS, and then by its own arguments. */
export function pluginFiles(given: (string | URL)[] = []): string[] {
  if (!Array.isArray(given) || given.some((each) => typeof each !== 'string' && !(each instanceof URL)))
    throw badInput(
      'plugins: expected a list of the paths of modules, since other threads must load them too',
    );
  const listed = (process.env.SPANDREL_PLUGINS ?? '').split(delimiter).filter(Boolean);
  return [...listed, ...given].map((each) =>
    /^file:/.test(String(each)) ? fileURLToPath(each) : String(each),
  );
}

/** The built-in analyses and those of some files. Throws `bad-input` that names the file at fault. */
export async function loadRegistry(paths: string[]): Promise<Registry> {
  if (paths.length === 0) return builtIns;
  const [analyses, modules] = [[...builtIns.analyses], [] as PluginModule[]];
  for (const path of paths)
    await located({ prefix: path }, async () => {
      if (!isFile(path)) throw badInput('no such file');
      const file = realpathSync(path);
      if (modules.some((module) => module.file === file)) return;
      const { digest, packages } = await moduleDigest(file);
      if (packages.includes(HELPERS)) offerHelpers();
      const fingerprints = (await importModule(file, digest)).map((exported) => {
        const analysis = analysisFrom(exported, { file, digest });
        const { name } = analysis;
        if (
          analyses.some((other) => other.name === name) ||
          RESERVED.includes(name) ||
          name in Object.prototype
        )
          throw badInput(`name: "${name}" already names an analysis or a field; choose another`);
        analyses.push(analysis);
        return analysis.fingerprint;
      });
      modules.push({ file, digest: fingerprints.join() });
    });
  return new Registry(analyses, modules);
}

async function reloadRegistry(modules: PluginModule[]): Promise<Registry> {
  const registry = await loadRegistry(modules.map(({ file }) => file));
  const edited = modules.find(({ digest }, i) => registry.modules[i].digest !== digest);
  if (edited) throw changed(edited.file);
  return registry;
}

let ofThread: Promise<Registry> | undefined;

/** On a thread of a pool: the registry of the process that started it. Rejects if its code has been edited meanwhile. */
export function threadRegistry(): Promise<Registry> {
  return (ofThread ??= reloadRegistry(workerData?.plugins ?? []));
}
