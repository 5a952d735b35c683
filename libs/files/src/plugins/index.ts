// The part of this lib that a worker's thread needs, without the readers of studies.
export { loadRegistry, pluginFiles, threadRegistry } from './loadRegistry';
export { runCommand } from './runCommand';
