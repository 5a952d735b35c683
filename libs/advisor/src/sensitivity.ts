import { badInput, type Quantity } from '@spandrel/base';
import type { OutputIndices, SurrogateSummary } from '@spandrel/learning';
import { readStoredDefinition, type Queries, type StoredStudy } from '@spandrel/store';
import type { StoredDefinition } from '@spandrel/study';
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

/** The study with each column of its table varied by itself, over the values that it spans. */
function withColumnsApart(definition: StoredDefinition, { inputs }: SurrogateSummary): StoredDefinition {
  const columns = inputs
    .filter(({ name }) => definition.columns.includes(name))
    .map(({ name, levels, min: from = 0, max: to = 0 }) => [
      name,
      levels ?? (from < to ? { from, to } : [from]),
    ]);
  const vary = { ...Object.fromEntries(columns), ...definition.vary };
  return { ...definition, variants: undefined, columns: [], vary };
}

/** Sobol indices of a study's outputs, from its surrogate. */
export async function analyseSensitivity(
  db: Queries,
  study: StoredStudy,
  options: LearningOptions & {
    samples?: number;
    /** A table of variants is otherwise one input. */ byColumn?: boolean;
  },
): Promise<Sensitivity> {
  const { samples = DEFAULT_SAMPLES, seed = 1 } = options;
  const learnt = await loadOrTrain(db, study, options);
  const { summary } = learnt;
  if (summary.outputs.length === 0) {
    const reasons = summary.skipped.map(({ name, reason }) => `\n  ${name}: ${reason}`);
    throw badInput(`${study.name} has no output to find indices for.${reasons.join('')}`);
  }
  const stored = await readStoredDefinition(db, study.id);
  const apart = Boolean(options.byColumn) && stored.columns.length > 0;
  const definition = apart ? withColumnsApart(stored, summary) : stored;
  const found = await inThread(
    (thread) => thread.call('surrogateIndices', { learnt, definition, samples, seed }),
    options,
  );
  const filtered =
    "The indices take the inputs as independent, so they also cover designs that the study's filter leaves out.";
  const unpaired =
    'Each column of the table is varied by itself, so the indices also cover designs that no row has. Columns that move together in the table cannot be told apart.';
  return {
    samples,
    surrogate: summary,
    outputs: summary.outputs.map(({ name, label, unit }, o) => ({
      name,
      label,
      unit,
      indices: found[o].indices,
    })),
    notes: [
      ...notesOn(summary, found),
      ...(definition.filter.length ? [filtered] : []),
      ...(apart ? [unpaired] : []),
    ],
  };
}
