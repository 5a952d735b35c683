import { layoutOf, type Study, type Values } from '@spandrel/study';
import { motionHash } from '../content/hashes';
import { packSamples } from '../content/packing';
import type { Queries } from '../server/openStore';

/** In the Task table, the record of an analysis that needs none. */
export const NO_RECORD = -1;

export interface PlannedVariant {
  position: number;
  values: Values;
  scales: number[];
  tasks: { analysis: string; record?: number; hash: string; cost: number }[];
}

/** Stores a study with its records and no variants, in place of any of the same name. Results are left alone. */
export async function saveStudy(db: Queries, study: Study): Promise<number> {
  const { name, source, records } = study;
  const fields = {
    source,
    definition: JSON.stringify(study.definition),
    layout: JSON.parse(JSON.stringify(layoutOf(study))),
    variantCount: 0,
    submittedAt: new Date(),
  };
  const { id: studyId } = await db.study.upsert({
    where: { name },
    create: { name, ...fields },
    update: fields,
    select: { id: true },
  });
  await db.task.deleteMany({ where: { studyId } });
  await db.variant.deleteMany({ where: { studyId } });
  await db.studyRecord.deleteMany({ where: { studyId } });
  for (const [position, { motion, name, scale, synthetic }] of records.entries()) {
    const hash = motionHash(motion);
    await db.motion.createMany({
      data: { hash, dt: motion.dt, samples: packSamples(motion.samples) },
      skipDuplicates: true,
    });
    await db.studyRecord.create({ data: { studyId, position, name, scale, synthetic, motionHash: hash } });
  }
  return studyId;
}

export async function saveVariants(db: Queries, studyId: number, variants: PlannedVariant[]): Promise<void> {
  const rows = variants.map(({ position, values, scales }) => ({ position, values, scales }));
  const tasks = variants.flatMap(({ position, tasks }) =>
    tasks.map(({ analysis, record = NO_RECORD, hash, cost }) => ({
      variant: position,
      record,
      analysis,
      hash,
      cost,
    })),
  );
  await db.$executeRaw`
    INSERT INTO "Variant" ("studyId", position, "values", scales)
    SELECT ${studyId}, * FROM json_to_recordset(${JSON.stringify(rows)}::json) AS (position int, "values" jsonb, scales jsonb)`;
  await db.$executeRaw`
    INSERT INTO "Task" ("studyId", variant, record, analysis, hash, cost)
    SELECT ${studyId}, * FROM json_to_recordset(${JSON.stringify(tasks)}::json)
      AS (variant int, record int, analysis text, hash text, cost float8)`;
  await db.study.update({
    where: { id: studyId },
    data: { variantCount: { increment: variants.length } },
    select: { id: true },
  });
}
