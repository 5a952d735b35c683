import { builtIns, evaluate, type Outcome } from '@spandrel/analyses';
import { readStudyFile } from '@spandrel/files';
import { scaledMotion } from '@spandrel/motions';
import { plannedChunks } from '@spandrel/runner';
import { motionHash } from '@spandrel/store';
import { planVariant } from '@spandrel/study';
import { createHash } from 'node:crypto';

export interface Pin {
  tasks: number;
  /** A hash of the addresses of all tasks, in order. */
  addresses: string;
  /** Of the first, middle and last variants, under the first record. */
  outcomes: { variant: number; analysis: string; status: string; outputs: Record<string, number> }[];
}

/** What a study file gives, in the form that `examples/pins.json` holds for commit 3319bb4. */
export async function pinExample(file: string): Promise<Pin> {
  const study = await readStudyFile(file, { registry: builtIns, onWarning: () => undefined });
  const motions = study.cases.map(({ motion }) => motionHash(motion));
  const hashes = [...plannedChunks(study, motions)].flatMap(({ variants }) =>
    variants.flatMap(({ tasks }) => tasks.map(({ hash }) => hash)),
  );
  const variants = [...study.variants];
  const outcomes = [...new Set([0, variants.length >> 1, variants.length - 1])].flatMap((variant) => {
    const { tasks, scales } = planVariant(study, variants[variant]);
    return tasks
      .filter(({ record = 0 }) => record === 0)
      .map(({ analysis, input, record }) => {
        const motion =
          record === undefined ? undefined : scaledMotion(study.cases[0].motion, Number(scales[0]));
        const { status, outputs } = evaluate(analysis, input, motion) as Outcome;
        return { variant, analysis: analysis.name, status, outputs };
      });
  });
  const addresses = createHash('sha256').update(hashes.join()).digest('hex');
  return { tasks: hashes.length, addresses, outcomes };
}
