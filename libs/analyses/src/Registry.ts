import { allOutputs, type Analysis } from './Analysis';

/** A file of plug-ins, with a hash of its code by which another thread can tell that it loads the same. */
export interface PluginModule {
  file: string;
  digest: string;
}

/** The analyses that a process has: the built-in ones, and any plug-ins. */
export class Registry {
  constructor(
    readonly analyses: Analysis[],
    readonly modules: PluginModule[] = [],
  ) {}

  find(name: string): Analysis | undefined {
    return this.analyses.find((analysis) => analysis.name === name);
  }

  named(name: string): Analysis {
    const analysis = this.find(name);
    if (!analysis) throw new Error(`There is no analysis named ${name}.`);
    return analysis;
  }

  /** The name of the first analysis that has an output, whether or not a study has chosen it. */
  giving(output: string): string | undefined {
    return this.analyses.find((analysis) => allOutputs(analysis).some(({ name }) => name === output))?.name;
  }

  /** Nothing that is stored or sent may name code to run, so JSON leaves a registry out. */
  toJSON(): undefined {
    return undefined;
  }
}

/** Names the exact code of an analysis, as nrha.v1. A worker takes only the jobs of those that it has. */
export function codeName({
  name,
  version,
  fingerprint,
}: Pick<Analysis, 'name' | 'version' | 'fingerprint'>): string {
  return `${name}.v${version}${fingerprint ? `.${fingerprint}` : ''}`;
}
