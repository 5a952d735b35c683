import { badInput, type Quantity } from '@spandrel/base';
import type { OutputIndices, SurrogateSummary } from '@spandrel/learning';
import { readStoredDefinition, type Queries, type StoredStudy } from '@spandrel/store';
import { inThread } from './inThread';
import { loadOrTrain, type LearningOptions } from './loadSurrogate';

export const DEFAULT_SAMPLES = 4096;
/** A surrogate that misses more of the variance than this gets a warning. */
const DOUBTFUL = 0.05;

export interface Sensitivity {
  samples: number;
  surrogate: SurrogateSummary;
  outputs: (Quantity & Pick<OutputIndices, 'indices'>)[];
  notes: string[];
}

function notesOn(
  { outputs, skipped, outcomes, variants }: SurrogateSummary,
  found: OutputIndices[],
): string[] {
  const { ok = 0, pending = 0 } = outcomes;
  const failed = variants - ok - pending;
  return [
    ...outputs.map(({ name, scores }, o) => {
      const missed = Math.min(1, Math.max(1 - scores.r2, found[o].doubt));
      return (
        missed > DOUBTFUL &&
        `The surrogate of ${name} misses about ${Math.round(100 * missed)} % of its variance, which the intervals leave out. Run more variants, spread over the ranges.`
      );
    }),
    ...skipped.map(({ name, reason }) => `There are no indices for ${name}: ${reason}.`),
    failed > 0 &&
      `${failed} of the ${variants} variants did not end "ok". The indices cover the whole of the ranges, so they extend the surrogates over those designs.`,
    pending > 0 && `${pending} variants are not finished.`,
  ].filter((note) => note !== false);
}

/** Sobol indices of a study's outputs, from its surrogate. */
export async function analyseSensitivity(
  db: Queries,
  study: StoredStudy,
  options: LearningOptions & { samples?: number },
): Promise<Sensitivity> {
  const { samples = DEFAULT_SAMPLES, seed = 1 } = options;
  const learnt = await loadOrTrain(db, study, options);
  const { summary } = learnt;
  if (summary.outputs.length === 0) {
    const reasons = summary.skipped.map(({ name, reason }) => `\n  ${name}: ${reason}`);
    throw badInput(`${study.name} has no output to find indices for.${reasons.join('')}`);
  }
  const definition = await readStoredDefinition(db, study.id);
  const found = await inThread(
    (thread) => thread.call('surrogateIndices', { learnt, definition, samples, seed }),
    options,
  );
  const filtered =
    "The indices take the inputs as independent, so they also cover designs that the study's filter leaves out.";
  return {
    samples,
    surrogate: summary,
    outputs: summary.outputs.map(({ name, label, unit }, o) => ({
      name,
      label,
      unit,
      indices: found[o].indices,
    })),
    notes: [...notesOn(summary, found), ...(definition.filter.length ? [filtered] : [])],
  };
}
