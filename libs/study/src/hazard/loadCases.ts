import { badInput, MOST } from '@spandrel/base';
import { turnedMotion } from '@spandrel/motions';
import type { Warn } from '../messages';
import type { Case, Study, StudyRecord } from '../Study';
import { variantDesign } from '../variants/planVariant';
import type { Level } from './levels';
import { atLevel, hazardLevels } from './levels';
import type { RecordSource } from './loadRecords';
import { pickRecords } from './pickRecords';

/** The first variant stands for all, since every variant meets the same records. */
function isInPlan({ definition, variants }: Pick<Study, 'definition' | 'variants'>): boolean {
  const [first] = variants;
  return first !== undefined && Object.hasOwn(variantDesign(definition, first).design, 'plan');
}

/** Each pair at each angle in turn. */
function atAngles(records: StudyRecord[], { angles }: Level): StudyRecord[] {
  if (!angles) return records;
  const single = records.find(({ motion }) => !motion.y);
  if (single)
    throw badInput(`only pairs can be turned, and ${single.name} is one component`, ['hazard', 'angles']);
  if (
    records.reduce((sum, { motion }) => sum + 2 * motion.samples.length, 0) * angles.length >
    MOST.studyPoints
  )
    throw badInput(`a study's records have at most ${MOST.studyPoints} points, at all angles together`, [
      'hazard',
      'angles',
    ]);
  return records.flatMap((record) =>
    angles.map((angle) =>
      angle === 0
        ? record
        : { ...record, name: `${record.name}, turned ${angle}°`, motion: turnedMotion(record.motion, angle) },
    ),
  );
}

/** The records that each level runs. Levels that name the same records share one reading of them. */
export async function loadCases(
  study: Pick<Study, 'definition' | 'variants'>,
  load: (source: RecordSource) => Promise<StudyRecord[]>,
  warn: Warn,
): Promise<Case[]> {
  const loaded = new Map<string, StudyRecord[]>();
  const cases: Case[] = [];
  const inPlan = isInPlan(study);
  for (const level of hazardLevels(study.definition.hazard))
    await atLevel(level, async () => {
      const { name, spectrum, records } = level;
      const source = { records, inPlan, ...(records.some((entry) => 'synthetic' in entry) && { spectrum }) };
      const key = JSON.stringify(source);
      const candidates = loaded.get(key) ?? (await load(source));
      loaded.set(key, candidates);
      if (!inPlan && candidates.some(({ motion }) => motion.y))
        warn('a planar model takes only the x component of a pair, though both set its factor');
      for (const record of atAngles(pickRecords(study, level, candidates, warn), level))
        cases.push(name === undefined ? record : { ...record, level: name });
    });
  const points = [...loaded.values()].flat().reduce((sum, { motion }) => sum + motion.samples.length, 0);
  if (cases.length > MOST.cases || points > MOST.studyPoints)
    throw badInput(`all levels together have at most ${MOST.cases} records, of ${MOST.studyPoints} points`, [
      'hazard',
      'levels',
    ]);
  return cases;
}
