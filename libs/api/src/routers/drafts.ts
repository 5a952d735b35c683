import { SpandrelError } from '@spandrel/base';
import { listWorkers } from '@spandrel/store';
import { availableParallelism } from 'node:os';
import { catalogue } from '../design/catalogue';
import { draftInput, procedure, router } from '../trpc';

/** A draft is often wrong while it is being typed, so what is wrong with it is an answer, not an error. */
async function orFault<T>(action: () => Promise<T>): Promise<T | { fault: string }> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof SpandrelError && error.code !== 'failure') return { fault: error.message };
    throw error;
  }
}

export const drafts = router({
  catalogue: procedure.query(catalogue),

  /** One variant's drawing, and what its quick analyses find. */
  estimate: procedure
    .input(draftInput)
    .query(({ ctx, input }) =>
      orFault(() => ctx.threads.run('estimate', { ...input, files: ctx.uploads.find(input.files) })),
    ),

  /** The number of runs, their cost, the threads that would share it, and the records' spectra. */
  workload: procedure.input(draftInput).query(({ ctx, input }) =>
    orFault(async () => {
      const outlook = await ctx.threads.run('workload', { ...input, files: ctx.uploads.find(input.files) });
      const workers = (await listWorkers(ctx.queue.store.db)).filter(({ local }) => !local);
      return {
        ...outlook,
        threads: workers.reduce((sum, { threads }) => sum + threads, 0) || availableParallelism(),
      };
    }),
  ),
});
