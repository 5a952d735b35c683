// What has been learnt from studies: surrogates, and the state of searches.
import { createHash } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import { stringify } from 'safe-stable-stringify';
import type { Bytes } from '../content/packing';
import type { Prisma } from '../generated/client';
import type { Queries } from '../server/openStore';

interface ModelKey {
  studyId: number;
  kind: string;
  name: string;
}

/** Both parts are plain JSON. The summary is for readers, and can be queried. */
interface Model<Summary, Payload> {
  basis: string;
  summary: Summary;
  payload: Payload;
}

/** A hash of whatever a model depends on. */
export function hashBasis(content: object): string {
  return createHash('sha256').update(stringify(content)).digest('hex');
}

export async function saveModel(db: Queries, key: ModelKey, model: Model<object, object>): Promise<void> {
  const data = {
    basis: model.basis,
    summary: JSON.parse(JSON.stringify(model.summary)),
    payload: deflateSync(JSON.stringify(model.payload)),
  };
  await db.model.upsert({
    where: { studyId_kind_name: key },
    create: { ...key, ...data },
    update: { ...data, createdAt: new Date() },
    select: { kind: true },
  });
}

export async function readModel<Summary, Payload>(
  db: Queries,
  key: ModelKey,
): Promise<Model<Summary, Payload> | undefined> {
  const row = await db.model.findUnique({ where: { studyId_kind_name: key } });
  if (!row) return undefined;
  return {
    basis: row.basis,
    summary: row.summary as Summary,
    payload: JSON.parse(inflateSync(row.payload).toString()),
  };
}

/** A model as it is stored, for an archive. */
export interface PackedModel extends Omit<ModelKey, 'studyId'>, Model<Prisma.JsonValue, Bytes> {}

export function listModels(db: Queries, studyId: number): Promise<PackedModel[]> {
  return db.model.findMany({
    where: { studyId },
    orderBy: [{ kind: 'asc' }, { name: 'asc' }],
    omit: { studyId: true, createdAt: true },
  });
}

/** One that the study has already stays as it is. */
export async function addModel(db: Queries, studyId: number, model: PackedModel): Promise<void> {
  await db.model.createMany({
    data: { ...model, studyId, summary: model.summary as Prisma.InputJsonValue },
    skipDuplicates: true,
  });
}
