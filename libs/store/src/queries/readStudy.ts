import type { Registry } from '@spandrel/analyses';
import { badInput } from '@spandrel/base';
import type { Case, Layout, StoredDefinition, Study, Values } from '@spandrel/study';
import { unpackMotion } from '../content/packing';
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

/** Tells whether a study is there, and what it now is. */
export function peekStudy(
  db: Queries,
  where: { id: number } | { name: string },
): Promise<{ id: number; digest: string; source: string } | null> {
  return db.study.findUnique({ where, select: { id: true, digest: true, source: true } });
}

/** The ids of the studies that have all of some motions among their records, oldest first. */
export async function studyIds(db: Queries, motionHashes: string[] = []): Promise<number[]> {
  const studies = await db.study.findMany({
    where: { AND: [...new Set(motionHashes)].map((motionHash) => ({ records: { some: { motionHash } } })) },
    orderBy: { id: 'asc' },
    select: { id: true },
  });
  return studies.map(({ id }) => id);
}

export async function readStoredDefinition(db: Queries, id: number): Promise<StoredDefinition> {
  const { definition } = await db.study.findUniqueOrThrow({ where: { id }, select: { definition: true } });
  return JSON.parse(definition);
}

export async function variantValues(db: Queries, studyId: number): Promise<Values[]> {
  const variants = await db.variant.findMany({
    where: { studyId },
    orderBy: { position: 'asc' },
    select: { values: true },
  });
  return variants.map(({ values }) => values as Values);
}

export interface Setup {
  source: string;
  definition: StoredDefinition;
  /** Each with the hash of its step and samples. */
  cases: (Case & { hash: string })[];
}

/** What a study was made from, without its variants. */
export async function readSetup(db: Queries, { id }: StoredStudy): Promise<Setup> {
  const { source, definition, layout, records } = await db.study.findUniqueOrThrow({
    where: { id },
    select: {
      source: true,
      definition: true,
      layout: true,
      records: { orderBy: { position: 'asc' }, include: { motion: true } },
    },
  });
  return {
    source,
    definition: JSON.parse(definition),
    cases: records.map(({ position, name, scale, synthetic, motion: { hash, ...packed } }) => ({
      ...{ name, scale, synthetic, hash },
      level: (layout as unknown as Layout).records[position].level,
      motion: unpackMotion(packed),
    })),
  };
}

/** A stored study as it was submitted, ready to be submitted again if the registry has its analyses. */
export async function readStudy(db: Queries, study: StoredStudy, registry: Registry): Promise<Study> {
  const { source, definition, cases } = await readSetup(db, study);
  return {
    name: study.name,
    source,
    definition: { ...definition, registry },
    cases,
    variants: await variantValues(db, study.id),
  };
}
