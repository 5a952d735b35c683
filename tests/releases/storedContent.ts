import { builtIns } from '@spandrel/analyses';
import { findStudy, readCurves, readStudy, type Queries } from '@spandrel/store';

/** What a study holds besides its exported rows, as plain JSON. */
export async function storedContent(db: Queries, name: string): Promise<object> {
  const study = await findStudy(db, name);
  const { cases, ...rest } = await readStudy(db, study, builtIns);
  const content = {
    study: { ...rest, records: cases },
    curves: await readCurves(db, study, 0),
    models: await db.model.findMany({
      where: { studyId: study.id },
      omit: { studyId: true, createdAt: true },
    }),
  };
  return JSON.parse(
    JSON.stringify(content, (_, value) =>
      ArrayBuffer.isView(value) ? Array.from(value as Uint8Array) : value,
    ),
  );
}
