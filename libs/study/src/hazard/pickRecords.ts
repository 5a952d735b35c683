import { badInput } from '@spandrel/base';
import { Suite, type Spectrum } from '@spandrel/motions';
import type { Warn } from '../messages';
import type { Hazard } from '../schema/hazard';
import type { Study, StudyRecord } from '../Study';
import { variantDesign } from '../variants/planVariant';
import { cachedPeriod } from './cachedPeriod';
import { whileScaling } from './scaleCases';
import { suiteRule, type CodeRule } from './suiteRules';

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

interface Picking {
  rule: CodeRule;
  spectrum: Spectrum;
  best: number;
  mostFactor?: number;
  periods: [shortest: number, longest: number];
}

/** Factors are held to their cap at so many periods over the variants' range. */
const CAP_PERIODS = 9;

/** A pick whose factor is over the cap gives way to the next best, until none is. */
function pickBest(
  records: StudyRecord[],
  { rule, spectrum, best, mostFactor, periods: [shortest, longest] }: Picking,
): StudyRecord[] {
  const suite = new Suite(
    records.map(({ motion }) => motion),
    spectrum,
    rule.combine,
  );
  const fits = suite.fits({ from: rule.from * shortest, to: rule.to * longest });
  const ranked = [...fits.keys()].sort((a, b) => fits[a].misfit - fits[b].misfit);
  const periods = new Set(
    Array.from({ length: CAP_PERIODS }, (_, i) => shortest * (longest / shortest) ** (i / (CAP_PERIODS - 1))),
  );
  for (;;) {
    const picked: number[] = [];
    for (const i of ranked)
      if (
        picked.length < best &&
        ofOneEarthquake(
          picked.map((each) => records[each]),
          records[i],
        ) < rule.mostOfOneEarthquake
      )
        picked.push(i);
    if (picked.length < best) {
      const caps = [
        picked.length < ranked.length && `at most ${rule.mostOfOneEarthquake} of one earthquake`,
        ranked.length < records.length && `a factor of at most ${mostFactor}`,
      ].filter(Boolean);
      throw badInput(
        `there are only ${picked.length} records to pick from${caps.length ? `, with ${caps.join(' and ')}` : ''}`,
        ['hazard', 'scaling', 'best'],
      );
    }
    const chosen = suite.subset(picked);
    const factors = mostFactor
      ? [...periods].map((period) =>
          chosen.factors({ ...rule, from: rule.from * period, to: rule.to * period }),
        )
      : [];
    const largest = picked.map((_, p) => Math.max(0, ...factors.map((each) => each[p])));
    const worst = Math.max(...largest);
    if (worst <= (mostFactor ?? Infinity)) return records.filter((_, i) => picked.includes(i));
    ranked.splice(ranked.indexOf(picked[largest.indexOf(worst)]), 1);
  }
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
  const still =
    scaling &&
    records.find(({ motion }) =>
      [motion.samples, motion.y].some((samples) => samples?.every((sample) => sample === 0)),
    );
  if (still)
    throw badInput(
      `${still.name} ${still.motion.y ? 'has a component that is' : 'is'} zero throughout, and cannot be scaled`,
      ['hazard', 'scaling'],
    );
  if (scaling?.method !== 'suite' || !spectrum) return records;
  const single = records.find(({ motion }) => !motion.y);
  if (single && records.some(({ motion }) => motion.y))
    throw badInput(`a suite is of pairs or of single components, and ${single.name} has no partner`, [
      'hazard',
      'scaling',
    ]);
  const rule = suiteRule(hazard, scaling, !single);
  const { label, leastRecords, mostOfOneEarthquake } = rule;
  const { best, period, mostFactor } = scaling;
  if (best)
    records = whileScaling(() =>
      pickBest(candidates, {
        rule,
        spectrum,
        best,
        mostFactor,
        periods: period ? [period, period] : periodRange(study),
      }),
    );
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
