import {
  analyseSensitivity,
  calibrate,
  loadSurrogate,
  type Surrogate,
  type ThreadSetting,
} from '@spandrel/advisor';
import { readStatus, type Queries, type StoredStudy } from '@spandrel/store';
import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import { router, studyProcedure, type Context } from '../trpc';

/** By study and digest, with the count of results that each was learnt from. */
const surrogates = new LRUCache<string, { done: number; surrogate: Promise<Surrogate> }>({ max: 8 });

function threadSetting({ queue, closing }: Context): ThreadSetting {
  return { registry: queue.registry, signal: closing };
}

/** Unless it must be `current`, one that was learnt from fewer results will do, so that sliders never wait. */
async function surrogateFor(
  db: Queries,
  study: StoredStudy,
  current: boolean,
  setting: ThreadSetting,
): Promise<Surrogate> {
  const key = `${study.id} ${study.digest}`;
  const kept = surrogates.get(key);
  if (kept && !current) return kept.surrogate;
  // A retry turns errors into results, and leaves the count of finished tasks as it was.
  const { done: finished, outcomes } = await readStatus(db, study.id);
  const done = finished - outcomes.error;
  if (kept?.done === done) return kept.surrogate;
  const surrogate = loadSurrogate(db, study, setting);
  surrogates.set(key, { done, surrogate });
  surrogate.catch(() => surrogates.delete(key));
  return surrogate;
}

export const learning = router({
  /** Trains a surrogate of the study's results, unless it has one, and tells how well it does. */
  surrogate: studyProcedure.query(
    async ({ ctx }) => (await surrogateFor(ctx.db, ctx.study, true, threadSetting(ctx))).summary,
  ),

  predict: studyProcedure
    .input(z.object({ values: z.record(z.string(), z.union([z.number(), z.string(), z.boolean()])) }))
    .query(async ({ ctx, input }) =>
      (await surrogateFor(ctx.db, ctx.study, false, threadSetting(ctx))).predict(input.values),
    ),

  sensitivity: studyProcedure.query(({ ctx }) => analyseSensitivity(ctx.db, ctx.study, threadSetting(ctx))),

  calibrate: studyProcedure
    .input(z.object({ rule: z.string().max(2000), probability: z.number().gt(0).lt(1).optional() }))
    .query(({ ctx, input: { rule, probability } }) =>
      calibrate(ctx.db, ctx.study, { rule, probability, ...threadSetting(ctx) }),
    ),
});
