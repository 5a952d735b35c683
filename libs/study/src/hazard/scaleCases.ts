import type { Refusal } from '@spandrel/analyses';
import { badInput, convert, isSpandrelError } from '@spandrel/base';
import {
  combinedSpectrum,
  spectralAcceleration,
  spectrumDamping,
  Suite,
  turnedMotion,
  type Spectrum,
} from '@spandrel/motions';
import type { Design } from '@spandrel/walls';
import { LRUCache } from 'lru-cache';
import type { Hazard, Scaling, StudyHazard } from '../schema/hazard';
import type { Case, StudyRecord } from '../Study';
import { cachedPeriods, type Periods } from './cachedPeriods';
import { atLevel, hazardLevels, type Level } from './levels';
import { pairCombination, ruleInSeconds, suiteRule } from './suiteRules';

interface LevelScaler {
  level: Level;
  records: StudyRecord[];
  byPeriods: LRUCache<string, number[], Periods>;
}

const scalers = new WeakMap<Case[], { hazard: StudyHazard; levels: LevelScaler[] }>();

/** Runs an action for which a site's spectrum may be too short. That is then the study's fault, not a variant's outcome. */
export function whileScaling<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!isSpandrelError(error, 'inadmissible')) throw error;
    throw badInput(error.message, ['hazard', 'scaling']);
  }
}

/** Gives the factor on each record or pair for a building's periods. */
function createScaler(
  hazard: Hazard,
  scaling: Scaling,
  records: StudyRecord[],
): (periods: Periods) => number[] {
  // A pair has one factor, which is that of its components as they were recorded, at whatever angles it is run.
  const { angles = [0] } = hazard;
  const motions = records
    .filter((_, i) => i % angles.length === 0)
    .map(({ motion }) => turnedMotion(motion, -angles[0]));
  const combination = pairCombination(hazard);
  const spectrum = hazard.spectrum as Spectrum;
  if (scaling.method === 'suite') {
    const [suite, rule] = [
      new Suite(motions, spectrum, combination),
      suiteRule(hazard, scaling, Boolean(motions[0].y)),
    ];
    return (periods) => suite.factors(ruleInSeconds(rule, periods));
  }
  return ({ longer: period }) => {
    const target = scaling.target ?? spectralAcceleration(spectrum, period);
    return motions.map(
      (motion) => target / combinedSpectrum(motion, [period], combination, spectrumDamping(spectrum))[0],
    );
  };
}

/** The factor on each of a level's records, or why a design has none. */
function levelFactors({ level, records, byPeriods }: LevelScaler, design: Design): number[] | Refusal {
  const { scaling, factor } = level;
  if (!scaling || records.length === 0) return records.map(({ scale }) => convert(scale, factor));
  const fixed = scaling.method === 'pga' ? 0 : scaling.period;
  const massShare = scaling.method === 'suite' ? suiteRule(level, scaling).massShare : undefined;
  const periods = fixed === undefined ? cachedPeriods(design, massShare) : { shorter: fixed, longer: fixed };
  if ('inadmissible' in periods) return periods;
  const factors = atLevel(level, () =>
    whileScaling(() => byPeriods.memo(JSON.stringify(periods), { context: periods })),
  );
  // The last digits depend on the machine's mathematics, and must not change a result's address.
  return records.map(({ scale }, i) =>
    convert(scale * Number(factors[Math.floor(i / (level.angles?.length ?? 1))].toPrecision(10)), factor),
  );
}

function levelScaler(level: Level, cases: Case[]): LevelScaler {
  const records = cases.filter((each) => each.level === level.name);
  let scaler: ReturnType<typeof createScaler> | undefined;
  const byPeriods: LevelScaler['byPeriods'] = new LRUCache({
    // `max` would reserve all that room at once.
    maxSize: 50_000,
    sizeCalculation: () => 1,
    memoMethod: (_key, _stale, { context }) =>
      (scaler ??= createScaler(level, level.scaling as Scaling, records))(context),
  });
  return { level, records, byPeriods };
}

/** The factor on each case's record, for one design; or, where that needs a period that the design lacks, why. */
export function scaleCases(hazard: StudyHazard, cases: Case[], design: Design): (number | Refusal)[] {
  if (cases.length === 0) return [];
  let known = scalers.get(cases);
  if (known?.hazard !== hazard)
    scalers.set(
      cases,
      (known = { hazard, levels: hazardLevels(hazard).map((level) => levelScaler(level, cases)) }),
    );
  return known.levels.flatMap((scaler): (number | Refusal)[] => {
    const factors = levelFactors(scaler, design);
    return Array.isArray(factors) ? factors : scaler.records.map(() => factors);
  });
}
