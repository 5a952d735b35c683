import { cancelStudy, deleteStudy } from '@spandrel/runner';
import { exportFormats, listStudies, listWorkers, readSetup, statusOf } from '@spandrel/store';
import { z } from 'zod';
import { readAhead } from '../packedResults';
import { draftInput, procedure, router, studyProcedure } from '../trpc';

export const studies = router({
  /** The latest first. */
  names: procedure.query(async ({ ctx }) => (await listStudies(ctx.queue.store.db)).map(({ name }) => name)),

  /** Every study with its progress, and the live workers. */
  overview: procedure.query(async ({ ctx }) => {
    const { db } = ctx.queue.store;
    const stored = await listStudies(db);
    const all = [];
    for (const { id, name, layout, variantCount, submittedAt } of stored) {
      const analyses = layout.analyses.map((analysis) => analysis.name);
      const records = layout.records.length;
      all.push({ id, name, variantCount, submittedAt, analyses, records, ...(await statusOf(db, id)) });
    }
    readAhead(db, stored[all.findIndex(({ pending, outcomes }) => pending + outcomes.error === 0)]);
    return { studies: all, workers: await listWorkers(db) };
  }),

  status: studyProcedure.query(({ ctx: { db, study } }) => statusOf(db, study.id)),

  /** Its inputs, outputs, curves, records and limits. */
  layout: studyProcedure.query(({ ctx }) => ctx.study.layout),

  /** Its study file. */
  source: studyProcedure.query(async ({ ctx: { db, study } }) => (await readSetup(db, study)).source),

  exportFormats: procedure.query(() => exportFormats),

  /** Checks every variant of a study file and queues what has no result yet. */
  submit: procedure
    .input(draftInput.extend({ replace: z.boolean().default(false) }))
    .mutation(({ ctx, input }) =>
      ctx.threads.run('submit', { ...input, files: ctx.uploads.find(input.files) }),
    ),

  cancel: studyProcedure.mutation(({ ctx: { db, study } }) => cancelStudy(db, study.name)),

  /** Queues again what ended in an error, and what a cancel left. */
  retry: studyProcedure.mutation(({ ctx: { threads, study } }) => threads.run('retry', study.name)),

  delete: studyProcedure.mutation(({ ctx: { db, study } }) => deleteStudy(db, study.name)),
});
