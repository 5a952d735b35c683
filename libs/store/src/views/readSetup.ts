import { durationOf } from '@spandrel/motions';
import type { Definition } from '@spandrel/study';
import { unpackSamples } from '../content/packing';
import type { StoredStudy } from '../queries/readStudy';
import type { Queries } from '../server/openStore';

export interface RecordSummary {
  name: string;
  synthetic: boolean;
  /** Of its step and samples. */
  hash: string;
  /** s */
  dt: number;
  /** s */
  duration: number;
  /** As recorded, in g. */
  pga: number;
}

/** What a study was made from, without its variants. */
export async function readSetup(
  db: Queries,
  { id }: StoredStudy,
): Promise<{ source: string; definition: Definition; records: RecordSummary[] }> {
  const { source, definition, records } = await db.study.findUniqueOrThrow({
    where: { id },
    select: {
      source: true,
      definition: true,
      records: { orderBy: { position: 'asc' }, include: { motion: true } },
    },
  });
  return {
    source,
    definition: JSON.parse(definition),
    records: records.map(({ name, synthetic, motion: { hash, dt, ...motion } }) => {
      const samples = unpackSamples(motion.samples);
      const pga = samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
      return { name, synthetic, hash, dt, duration: durationOf({ dt, samples }), pga };
    }),
  };
}
