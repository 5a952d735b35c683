import type { Motion } from '@spandrel/motions';
import { knownHashes, readMotion, type Queries } from '@spandrel/store';
import { hashesOf, type Batch, type LoadedBatch } from '../Batch';
import { withdrawIfVoid } from '../jobTable';
import { pause } from '../pause';

const MOST_MOTIONS = 100;

/** Finds what is left to compute of a batch, and fetches the motions for it. */
export class BatchLoader {
  private readonly motions = new Map<string, Motion>();

  constructor(private readonly db: Queries) {}

  async load({ analysis, tasks, inputs, cost, ...ticket }: Batch): Promise<LoadedBatch> {
    const batch: LoadedBatch = { analysis, inputs, cost, tasks: [], motions: {} };
    if (await withdrawIfVoid(this.db, ticket)) return batch;
    const known = await knownHashes(this.db, hashesOf(tasks));
    batch.tasks = tasks.filter(({ hash }) => !known.has(hash));
    for (const { motion } of batch.tasks) {
      if (!motion) continue;
      let found = this.motions.get(motion.hash);
      // It is missing only if the study has just been deleted, or is still being stored.
      while (!(found ??= await readMotion(this.db, motion.hash))) {
        if (await withdrawIfVoid(this.db, ticket)) return { ...batch, tasks: [] };
        await pause(250);
      }
      if (this.motions.size > MOST_MOTIONS) this.motions.clear();
      this.motions.set(motion.hash, (batch.motions[motion.hash] = found));
    }
    return batch;
  }
}
