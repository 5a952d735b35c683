import { badInput, MOST } from '@spandrel/base';
import type { Warn } from '../messages';
import type { Hazard } from '../schema/hazard';
import type { Case, Study, StudyRecord } from '../Study';
import { atLevel, hazardLevels } from './levels';
import { pickRecords } from './pickRecords';

/** The records that each level runs. Levels that name the same records share one reading of them. */
export async function loadCases(
  study: Pick<Study, 'definition' | 'variants'>,
  load: (hazard: Hazard) => Promise<StudyRecord[]>,
  warn: Warn,
): Promise<Case[]> {
  const loaded = new Map<string, StudyRecord[]>();
  const cases: Case[] = [];
  for (const level of hazardLevels(study.definition.hazard))
    await atLevel(level, async () => {
      const { name, spectrum, records } = level;
      const source = { records, ...(records.some((entry) => 'synthetic' in entry) && { spectrum }) };
      const key = JSON.stringify(source);
      const candidates = loaded.get(key) ?? (await load(source));
      loaded.set(key, candidates);
      for (const record of pickRecords(study, level, candidates, warn))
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
