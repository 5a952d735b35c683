// From the cases of a variant to the data of its fragility.
import { badInput, inadmissible, SpandrelError } from '@spandrel/base';
import { logAverage } from 'simple-statistics';
import type { CaseOutcome } from '../Analysis';
import type { Observation } from './fragility';
import type { IdaInput } from './IdaInput';

export interface RecordResult extends CaseOutcome {
  /** g: the intensity that the record has, or stands for, at a factor of 1. */
  intensity: number;
}

/** The true collapse lies between the factors that stood and fell, so it is taken at their geometric mean. */
export function observe({ outputs, intensity }: RecordResult): Observation {
  const { survivedFactor, collapseFactor, collapseFound } = outputs;
  if (!collapseFound) return { lies: 'above', intensity: intensity * survivedFactor };
  if (collapseFactor === undefined) return { lies: 'below', intensity };
  return { lies: 'at', intensity: intensity * Math.sqrt(survivedFactor * collapseFactor) };
}

/** A record that gave no result is likely to be among the worst, so a fit without it would be unsafe. */
function requireResults({ period }: IdaInput, cases: CaseOutcome[]): void {
  const lacking = cases.filter(({ outputs }) => outputs.collapseFound === undefined);
  if (lacking.length > 0)
    throw new SpandrelError(
      lacking.some(({ status }) => status === 'collapsed') ? 'collapsed' : 'not-converged',
      `there is no fragility, since ${lacking.length} of the ${cases.length} records gave no result`,
    );
  if (cases.some(({ outputs }) => outputs.intensityPeriod !== period))
    throw inadmissible(
      "a level sets its own period for ida, so its intensities do not compare with the study's",
    );
}

/**
 * Stripes are fitted over all levels. A search is fitted at one, since the others would count its records again.
 * `levelIntensity` (g) is that of the judged level's spectrum or, with none, the median of its records.
 */
export function recordResults(
  input: IdaInput,
  cases: CaseOutcome[],
): { results: RecordResult[]; levelIntensity: number } {
  const shaken = cases.filter(({ record }) => record !== undefined);
  requireResults(input, shaken);
  const levels = [...new Set(shaken.map(({ level }) => level))].map((name) => {
    const results = shaken
      .filter(({ level }) => level === name)
      .map((each) => ({ ...each, intensity: each.outputs.recordIntensity }));
    const levelIntensity =
      results[0].outputs.levelIntensity ?? logAverage(results.map(({ intensity }) => intensity));
    return { name, results, levelIntensity };
  });
  const judged =
    input.level === undefined
      ? levels.reduce((most, level) => (level.levelIntensity > most.levelIntensity ? level : most))
      : levels.find(({ name }) => name === input.level);
  if (!judged) throw badInput(`ida.level: there is no level "${input.level}" with records`);
  return {
    results: input.method === 'stripes' ? levels.flatMap(({ results }) => results) : judged.results,
    levelIntensity: judged.levelIntensity,
  };
}
