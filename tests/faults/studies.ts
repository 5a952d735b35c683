import { builtIns } from '@spandrel/analyses';
import { loadStudy, type Study } from '@spandrel/study';

/** A study file of response histories that are estimated to be long, for stand-ins to compute. */
export function histories(count: number, fields: object = {}): object {
  return {
    design: { preset: 'CW12-30' },
    vary: { beta: { from: -1, to: 1 } },
    sampling: { method: 'random', count, seed: 1 },
    hazard: { spectrum: { code: 'asce7', sds: 1.5, sd1: 0.97 }, records: [{ synthetic: 1 }] },
    analyses: [{ nrha: { timeStep: 0.0005 } }],
    ...fields,
  };
}

/** A study file of capacity estimates, which take no time. */
export function estimates(beta: number[] | object, fields: object = {}): object {
  return { design: { preset: 'CW12-30' }, vary: { beta }, analyses: ['capacity'], ...fields };
}

export function loadTestStudy(name: string, file: object): Promise<Study> {
  const files = { read: () => Promise.reject(new Error('These studies read no file.')) };
  return loadStudy({ registry: builtIns, fileName: `${name}.json`, source: JSON.stringify(file), files });
}

/** A stand-in's expression for results that cost nothing, and differ with everything that a task depends on. */
export const MADE_UP = `batch.tasks.map(({ hash, motion }) => ({
  hash, analysis: batch.analysis, version: 1, status: 'ok', reason: hash, curves: new Uint8Array(), seconds: 0,
  outputs: { storeyDrift: motion ? batch.motions[motion.hash].samples[500] : 0 },
}))`;
