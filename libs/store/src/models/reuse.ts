// What a search asks of the studies and results that are already stored.
import type { Outcome } from '@spandrel/analyses';
import type { Definition, Values } from '@spandrel/study';
import type { Queries } from '../server/openStore';

export async function storedDefinition(db: Queries, id: number): Promise<Definition> {
  const { definition } = await db.study.findUniqueOrThrow({ where: { id }, select: { definition: true } });
  return JSON.parse(definition);
}

/** The ids of the studies that have all of some motions among their records, oldest first. */
export async function studiesUnder(db: Queries, motionHashes: string[]): Promise<number[]> {
  const studies = await db.study.findMany({
    where: { AND: motionHashes.map((motionHash) => ({ records: { some: { motionHash } } })) },
    orderBy: { id: 'asc' },
    select: { id: true },
  });
  return studies.map(({ id }) => id);
}

export async function variantValues(db: Queries, studyId: number): Promise<Values[]> {
  const variants = await db.variant.findMany({
    where: { studyId },
    orderBy: { position: 'asc' },
    select: { values: true },
  });
  return variants.map(({ values }) => values as Values);
}

/** By hash, for those that have a result. */
export async function readOutcomes(
  db: Queries,
  hashes: string[],
): Promise<Map<string, Omit<Outcome, 'curves'>>> {
  const rows = await db.$queryRaw<(Omit<Outcome, 'curves'> & { hash: string })[]>`
    SELECT hash, status, reason, outputs FROM "Result" WHERE hash = ANY(${hashes}::text[])`;
  return new Map(rows.map(({ hash, ...outcome }) => [hash, outcome]));
}
