import { readRecommendation } from '@spandrel/advisor';
import { badInput } from '@spandrel/base';
import { readStudy } from '@spandrel/store';
import { readDefinition } from '@spandrel/study';
import { parseDocument } from 'yaml';
import { z } from 'zod';
import { router, studyProcedure } from '../trpc';

const search = z.object({
  /** In place of the study's own, written as in a study file. */
  limits: z.record(z.string(), z.unknown()).optional(),
  objectives: z
    .array(z.object({ output: z.string(), goal: z.enum(['min', 'max']) }))
    .min(1)
    .max(2),
  budget: z.int().min(1).max(100_000),
});

export const searches = router({
  /** Searches a study's ranges for the best designs that meet the limits. It answers at once. */
  start: studyProcedure.input(search).mutation(async ({ ctx, input: { limits, objectives, budget } }) => {
    const { registry } = ctx.queue;
    const missing = ctx.study.layout.analyses.find(({ name }) => !registry.find(name));
    if (missing)
      throw badInput(`A search runs the plug-in ${missing.name}. Start \`spandrel serve\` with --plugin.`);
    const study = await readStudy(ctx.db, ctx.study, registry);
    if (limits) {
      const document = parseDocument(study.source);
      document.set('limits', document.createNode(limits));
      study.source = String(document);
      study.definition.limits = readDefinition({
        fileName: study.name,
        source: study.source,
        registry,
      }).limits;
    }
    ctx.searches.start(study, { objectives, budget });
  }),

  stop: studyProcedure.mutation(({ ctx }) => ctx.searches.stop(ctx.study.name)),

  /** How far a search is, and the latest outcome. */
  state: studyProcedure.query(async ({ ctx }) => ({
    ...ctx.searches.stateOf(ctx.study.name),
    recommendation: await readRecommendation(ctx.db, ctx.study),
  })),
});
