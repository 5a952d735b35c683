import { badInput, decodeText } from '@spandrel/base';
import { listWorkers, readSetup } from '@spandrel/store';
import { availableParallelism } from 'node:os';
import { catalogue } from '../design/catalogue';
import { draftInput, readDraft, uploadInput } from '../readDraft';
import { MEGABYTE, MOST_BODY } from '../sizes';
import { procedure, router, studyProcedure } from '../trpc';
import { orFault } from '../work/draftFaults';
import { keptEntries } from '../work/keptRecords';

export const drafts = router({
  catalogue: procedure.query(({ ctx }) => catalogue(ctx.queue.registry)),

  /** The text of an uploaded study file, and whether its encoding had to be guessed. */
  text: procedure.input(uploadInput).query(({ ctx, input }) => {
    const [{ name, bytes }] = ctx.uploads.find([input]);
    if (bytes.length > MOST_BODY)
      throw badInput(`${name} is larger than ${MOST_BODY / MEGABYTE} MB; run it with \`spandrel run\`.`);
    let guessed = false;
    const source = decodeText(bytes.slice(), { onGuess: () => (guessed = true) });
    return { source, guessed: guessed as boolean };
  }),

  /** Whether an upload is a record or a table of variants. */
  kind: procedure
    .input(uploadInput)
    .query(({ ctx, input }) => ctx.threads.call('uploadKind', ctx.uploads.find([input])[0])),

  /** A stored study's file, and the record files in it that a draft `from` that study need not upload. */
  stored: studyProcedure.query(async ({ ctx: { db, study } }) => {
    const setup = await readSetup(db, study);
    return { source: setup.source, kept: keptEntries(setup).map(({ entry }) => entry.file) };
  }),

  /** One variant's drawing, and what its quick analyses find. */
  estimate: procedure
    .input(draftInput)
    .query(({ ctx, input: { from, ...input } }) =>
      orFault(async () => ctx.threads.call('estimate', await readDraft(ctx, input))),
    ),

  /** The number of runs, their cost, the threads that would share it, and the records' spectra. */
  workload: procedure.input(draftInput).query(({ ctx, input }) =>
    orFault(async () => {
      const outlook = await ctx.threads.call('workload', await readDraft(ctx, input));
      if ('fault' in outlook) return outlook;
      const workers = (await listWorkers(ctx.queue.store.db)).filter(({ local }) => !local);
      return {
        ...outlook,
        threads: workers.reduce((sum, { threads }) => sum + threads, 0) || availableParallelism(),
      };
    }),
  ),
});
