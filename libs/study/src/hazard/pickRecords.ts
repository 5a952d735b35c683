import { badInput } from '@spandrel/base';
import { Suite } from '@spandrel/motions';
import type { Warn } from '../messages';
import type { Hazard } from '../schema/hazard';
import type { Study, StudyRecord } from '../Study';
import { variantDesign } from '../variants/planVariant';
import { cachedPeriod } from './cachedPeriod';
import { whileScaling } from './scaleCases';
import { suiteRule } from './suiteRules';

type Candidates = Pick<Study, 'definition' | 'variants'>;

/** The shortest and the longest T1 (s) among the variants. */
function periodRange({ definition, variants }: Candidates): [number, number] {
  let [shortest, longest] = [Infinity, 0];
  for (const values of variants) {
    const period = cachedPeriod(variantDesign(definition, values).design);
    if (typeof period === 'number')
      [shortest, longest] = [Math.min(shortest, period), Math.max(longest, period)];
  }
  if (longest === 0) throw badInput('no admissible variant is left to pick records for', ['filter']);
  return [shortest, longest];
}

function ofOneEarthquake(records: StudyRecord[], { earthquake }: StudyRecord): number {
  return earthquake ? records.filter((record) => record.earthquake === earthquake).length : 0;
}

/**
 * The records that a level runs. Where its suite is the `best` few, they are those whose shape fits the spectrum best
 * over the periods of all variants together, so that every variant meets the same records.
 */
export function pickRecords(
  study: Candidates,
  hazard: Hazard,
  candidates: StudyRecord[],
  warn: Warn,
): StudyRecord[] {
  const { scaling, spectrum } = hazard;
  let records = candidates;
  const still = scaling && records.find(({ motion }) => motion.samples.every((sample) => sample === 0));
  if (still) throw badInput(`${still.name} is zero throughout, and cannot be scaled`, ['hazard', 'scaling']);
  if (scaling?.method !== 'suite' || !spectrum) return records;
  const { label, from, to, leastRecords, mostOfOneEarthquake } = suiteRule(hazard, scaling);
  const { best, period } = scaling;
  if (best) {
    const fits = whileScaling(() => {
      const [shortest, longest] = period ? [period, period] : periodRange(study);
      return new Suite(
        records.map(({ motion }) => motion),
        spectrum,
      ).fits({ from: from * shortest, to: to * longest });
    });
    const picked: StudyRecord[] = [];
    for (const i of [...fits.keys()].sort((a, b) => fits[a].misfit - fits[b].misfit))
      if (picked.length < best && ofOneEarthquake(picked, records[i]) < mostOfOneEarthquake)
        picked.push(records[i]);
    if (picked.length < best) {
      const cap =
        picked.length < records.length ? `, with at most ${mostOfOneEarthquake} of one earthquake` : '';
      throw badInput(`there are only ${picked.length} records to pick from${cap}`, [
        'hazard',
        'scaling',
        'best',
      ]);
    }
    records = records.filter((record) => picked.includes(record));
  }
  if (records.length < leastRecords)
    warn(
      `${label} asks for at least ${leastRecords} records for design on their mean; the suite has ${records.length}`,
    );
  const common = records.find((record) => ofOneEarthquake(records, record) > mostOfOneEarthquake);
  if (common)
    warn(
      `${label} allows at most ${mostOfOneEarthquake} records of one earthquake; the suite has ${ofOneEarthquake(records, common)} of that of ${common.name}`,
    );
  return records;
}
