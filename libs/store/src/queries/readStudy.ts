import { badInput } from '@spandrel/base';
import type { Layout, Study, Values } from '@spandrel/study';
import { unpackSamples } from '../content/packing';
import type { Queries } from '../server/openStore';

export interface StoredStudy {
  id: number;
  name: string;
  layout: Layout;
  variantCount: number;
  /** Changes whenever its layout, variants or tasks do. */
  digest: string;
  submittedAt: Date;
}

const select = { id: true, name: true, layout: true, variantCount: true, digest: true, submittedAt: true };

/** The latest first. */
export async function listStudies(db: Queries): Promise<StoredStudy[]> {
  return (await db.study.findMany({ select, orderBy: { submittedAt: 'desc' } })) as unknown as StoredStudy[];
}

export async function findStudy(db: Queries, name: string): Promise<StoredStudy> {
  const study = await db.study.findUnique({ where: { name }, select });
  if (study) return study as unknown as StoredStudy;
  const names = (await listStudies(db)).slice(0, 10).map((each) => each.name);
  throw badInput(
    `There is no study named "${name}". ${names.length ? `The latest are: ${names.join(', ')}.` : 'None has been run yet.'}`,
  );
}

/** A stored study as it was submitted, ready to be submitted again. */
export async function readStudy(db: Queries, { id }: StoredStudy): Promise<Study> {
  const { name, source, definition, records, variants } = await db.study.findUniqueOrThrow({
    where: { id },
    include: {
      records: { orderBy: { position: 'asc' }, include: { motion: true } },
      variants: { orderBy: { position: 'asc' }, select: { values: true } },
    },
  });
  return {
    name,
    source,
    definition: JSON.parse(definition),
    records: records.map(({ name, scale, synthetic, motion }) => ({
      name,
      scale,
      synthetic,
      motion: { dt: motion.dt, samples: unpackSamples(motion.samples) },
    })),
    variants: variants.map(({ values }) => values as Values),
  };
}
