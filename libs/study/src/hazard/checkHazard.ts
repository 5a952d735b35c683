import { badInput } from '@spandrel/base';
import type { Hazard } from '../schema/hazard';
import { suiteRule } from './suiteRules';

export function checkHazard(hazard: Hazard): void {
  const { spectrum, records, scaling } = hazard;
  for (const [i, entry] of records.entries()) {
    const path = ['hazard', 'records', i];
    if ('synthetic' in entry && !spectrum)
      throw badInput('synthetic motions need hazard.spectrum to match', path);
    if (scaling && Math.abs(entry.scale) !== 1)
      throw badInput('hazard.scaling sets the factors; to multiply them, give `scale` under `vary`', [
        ...path,
        'scale',
      ]);
  }
  if (!scaling) return;
  const path = ['hazard', 'scaling'];
  if (records.length === 0) throw badInput('there are no records to scale', path);
  if (scaling.method !== 'suite') {
    if (!spectrum && !scaling.target) throw badInput('give a target, or hazard.spectrum to scale to', path);
    return;
  }
  if (!spectrum) throw badInput('a suite needs hazard.spectrum to be scaled to', path);
  if (scaling.mostFactor && !scaling.best)
    throw badInput('it limits what `best` picks; give that too', [...path, 'mostFactor']);
  const { from, to } = suiteRule(hazard, scaling);
  if (from >= to) throw badInput(`the range from ${from} T1 to ${to} T1 is empty`, path);
}
