// The last search that was asked of a study. It is stored with the study, so it outlasts the page and the server.
import type { Recommendation } from '@spandrel/advisor';
import { readModel, saveModel, type Queries, type StoredStudy } from '@spandrel/store';
import { z } from 'zod';

const MOST_RUNS = 100_000;
const BUDGET = `The budget is a whole number of runs, from 1 to ${MOST_RUNS}.`;

export const searchInput = z.object({
  /** In place of the study's own, written as in a study file. */
  limits: z.record(z.string(), z.unknown()).optional(),
  objectives: z
    .array(z.object({ output: z.string(), goal: z.enum(['min', 'max']) }))
    .min(1)
    .max(2),
  budget: z.int(BUDGET).min(1, BUDGET).max(MOST_RUNS, BUDGET),
});

export type SearchRequest = z.infer<typeof searchInput>;

interface Asked {
  request: SearchRequest;
  /** Whether it came to its end, and was not stopped. */
  finished: boolean;
  /** How it ended, if it found no design to run and so has no study of its own to keep that. */
  outcome?: Recommendation;
}

const KEY = { kind: 'search-request', name: '' };

export function saveRequest(db: Queries, { id, digest }: StoredStudy, asked: Asked): Promise<void> {
  return saveModel(db, { ...KEY, studyId: id }, { basis: digest, summary: asked, payload: {} });
}

/** There is none once the study has changed. */
export async function readRequest(db: Queries, { id, digest }: StoredStudy): Promise<Asked | undefined> {
  const model = await readModel<Asked, object>(db, { ...KEY, studyId: id });
  return model?.basis === digest ? model.summary : undefined;
}
