import { firstPeriod, type Refusal } from '@spandrel/analyses';
import { isSpandrelError } from '@spandrel/base';
import type { Design } from '@spandrel/walls';
import { LRUCache } from 'lru-cache';

/** More steel than any web holds. */
const AMPLE_STEEL = 0.15;

function periodEvenIfInadmissible(design: Design): number | Refusal {
  try {
    return firstPeriod(design);
  } catch (error) {
    if (!isSpandrelError(error, 'inadmissible')) throw error;
    // Its analyses will say why it is inadmissible. That must not stop the rest of the study.
    try {
      return firstPeriod({ ...design, rhoM: AMPLE_STEEL, beta: 0 });
    } catch (second) {
      if (!isSpandrelError(second)) throw second;
      return { inadmissible: error.message };
    }
  }
}

const periods = new LRUCache<string, number | Refusal, Design>({
  max: 50_000,
  memoMethod: (_key, _stale, { context }) => periodEvenIfInadmissible(context),
});

/** T1 (s), or why there is none. It is found once for all designs that differ only in strength. Steel beams are the exception: theirs sets their size. */
export function cachedPeriod(design: Design): number | Refusal {
  const { n0, rhoM, beta, fyk, steel, criticalHeight, ...elastic } = design;
  const hasSteelBeams = JSON.stringify([design.beam, design.beams]).includes('"kind":"steel"');
  const key = JSON.stringify(hasSteelBeams ? design : elastic);
  const period = periods.memo(key, { context: design });
  // A refusal may be due to this design's strength, which others of the same key do not share.
  if (typeof period !== 'number') periods.delete(key);
  return period;
}
