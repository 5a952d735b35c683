import { massPeriod, periodSpan, type Refusal } from '@spandrel/analyses';
import { isSpandrelError } from '@spandrel/base';
import type { Design } from '@spandrel/walls';
import { LRUCache } from 'lru-cache';

/** More steel than any web holds. */
const AMPLE_STEEL = 0.15;

/** In s. A row of piers has one first period, which is both. */
export interface Periods {
  shorter: number;
  longer: number;
  /** Of the mode that brings a share of the mass, where one was asked for. */
  ofMass?: number;
}

interface Question {
  design: Design;
  massShare?: number;
}

function findPeriods({ design, massShare }: Question): Periods {
  const [shorter, longer] = periodSpan(design);
  return { shorter, longer, ofMass: massShare && massPeriod(design, massShare) };
}

function periodsEvenIfInadmissible(question: Question): Periods | Refusal {
  try {
    return findPeriods(question);
  } catch (error) {
    if (!isSpandrelError(error, 'inadmissible')) throw error;
    // Its analyses will say why it is inadmissible. That must not stop the rest of the study.
    try {
      return findPeriods({ ...question, design: { ...question.design, rhoM: AMPLE_STEEL, beta: 0 } });
    } catch (second) {
      if (!isSpandrelError(second)) throw second;
      return { inadmissible: error.message };
    }
  }
}

const known = new LRUCache<string, Periods | Refusal, Question>({
  max: 50_000,
  memoMethod: (_key, _stale, { context }) => periodsEvenIfInadmissible(context),
});

/** Or why there are none. They are found once for all designs that differ only in strength. Steel beams are the exception: theirs sets their size. */
export function cachedPeriods(design: Design, massShare?: number): Periods | Refusal {
  const { n0, rhoM, beta, fyk, steel, criticalHeight, ...elastic } = design;
  const hasSteelBeams = JSON.stringify([design.beam, design.beams, design.plan]).includes('"kind":"steel"');
  const key = JSON.stringify([hasSteelBeams ? design : elastic, massShare]);
  const periods = known.memo(key, { context: { design, massShare } });
  // A refusal may be due to this design's strength, which others of the same key do not share.
  if ('inadmissible' in periods) known.delete(key);
  return periods;
}
