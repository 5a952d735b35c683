import { goalFigures, type Candidate, type Goal } from '@spandrel/learning';
import { plannedChunks } from '@spandrel/runner';
import { motionHash, readOutcomes, type Queries } from '@spandrel/store';
import { buildLayout, variantResult, type Study, type VariantResult } from '@spandrel/study';

const PENDING = { status: 'pending', reason: '', outputs: {} } as const;

export type Design = Pick<Candidate, 'values' | 'point'>;

/** A design with whatever results the store has for it. */
export interface Trial extends Candidate {
  result: VariantResult;
  /** Whether every analysis has its result. */
  finished: boolean;
  /** The hashes of the runs under a record that have none yet. The budget counts these. */
  missingRuns: string[];
}

export type LookUp = (designs: Design[]) => Promise<Trial[]>;

/** Finds results by their content, whichever study computed them. */
export function lookUpIn(db: Queries, study: Study, goal: Goal): LookUp {
  const layout = buildLayout(study);
  const motions = study.cases.map(({ motion }) => motionHash(motion));

  return async (designs) => {
    const trials: Trial[] = [];
    for (const { variants } of plannedChunks(
      { ...study, variants: designs.map(({ values }) => values) },
      motions,
    )) {
      const hashes = variants.flatMap(({ tasks }) => tasks.map(({ hash }) => hash));
      const outcomes = await readOutcomes(db, hashes);
      for (const variant of variants) {
        const missing = variant.tasks.filter(({ hash }) => !outcomes.has(hash));
        const tasks = variant.tasks.map((task) => ({ ...task, ...(outcomes.get(task.hash) ?? PENDING) }));
        const result = variantResult(layout, { ...variant, tasks });
        const { values, point } = designs[variant.position];
        trials.push({
          values,
          point,
          status: result.standing,
          reason: result.runs.find(({ status }) => status === result.standing)?.reason ?? '',
          figures: goalFigures(goal, result.runs),
          result,
          finished: missing.length === 0,
          missingRuns: missing.filter(({ record }) => record !== undefined).map(({ hash }) => hash),
        });
      }
    }
    return trials;
  };
}
