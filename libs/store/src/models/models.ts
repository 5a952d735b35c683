// What has been learnt from studies: surrogates, and the state of searches.
import { createHash } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import { stringify } from 'safe-stable-stringify';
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
export function basisOf(content: object): string {
  return createHash('sha256').update(stringify(content)).digest('hex');
}

export async function saveModel(db: Queries, key: ModelKey, model: Model<object, object>): Promise<void> {
  const payload = deflateSync(JSON.stringify(model.payload));
  await db.$executeRaw`
    INSERT INTO "Model" ("studyId", kind, name, basis, summary, payload)
    VALUES (${key.studyId}, ${key.kind}, ${key.name}, ${model.basis}, ${JSON.stringify(model.summary)}::jsonb, ${payload})
    ON CONFLICT ("studyId", kind, name) DO UPDATE
      SET basis = excluded.basis, summary = excluded.summary, payload = excluded.payload, "createdAt" = now()`;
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
