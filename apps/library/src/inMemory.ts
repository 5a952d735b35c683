import { evaluate } from '@spandrel/analyses';
import { badInput } from '@spandrel/base';
import { readRecordFile } from '@spandrel/files';
import { loadRegistry, pluginFiles } from '@spandrel/files/plugins';
import { planVariant, readDefinition, type StudyRecord } from '@spandrel/study';
import { stringify } from 'yaml';
import type { AnalysisInput, Motion, Outcome, Recording, RecordOptions } from './types';

function checkMotion({ dt, samples: given }: Motion): StudyRecord {
  const samples = Float64Array.from(given ?? []);
  if (!(dt > 0 && dt <= 1)) throw badInput(`motion.dt: expected a step of at most 1 s, found ${dt}`);
  if (samples.length < 2 || !samples.every(Number.isFinite))
    throw badInput('motion.samples: expected two or more finite numbers');
  return { name: 'motion', motion: { dt, samples }, scale: 1, synthetic: false };
}

/** A study of one variant, so that units, expressions and checks are those of a study file. */
export async function analyse(
  analysis: string,
  { design, options = {}, spectrum, motion, plugins }: AnalysisInput,
): Promise<Outcome> {
  const registry = await loadRegistry(pluginFiles(plugins));
  const records = motion ? [checkMotion(motion)] : [];
  const source = stringify({
    design,
    hazard: { spectrum, records: records.map(({ name }) => name) },
    analyses: { [analysis]: options },
  });
  const definition = readDefinition({ fileName: 'analyse', source, registry });
  const [task] = planVariant({ definition, cases: records }, {}).tasks;
  if (task.summary) throw badInput(`${analysis} only sums up the cases of a study; run one.`);
  return evaluate(task.analysis, task.input, records[0]?.motion);
}

export async function readRecord(path: string, options: RecordOptions): Promise<Recording> {
  const { dt, samples, warnings, vertical } = await readRecordFile(path, options);
  if (vertical && !options.component)
    throw badInput(`${path}: it is a vertical component; name it as the component to read it`);
  return { dt, samples, warnings };
}
