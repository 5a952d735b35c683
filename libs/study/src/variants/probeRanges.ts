import { badInput, isSpandrelError, SpandrelError } from '@spandrel/base';
import type { Definition } from '../schema/studySchema';
import type { Values } from '../Study';
import { planVariant } from './planVariant';
import { sampleVariants } from './sampleVariants';

const PROBES = 32;

/** For a search: the possible variants among a few spread over the ranges. If there is none, it throws the first fault. */
export function probeRanges(definition: Definition): Values[] {
  const varies = Object.keys(definition.vary).length > 0;
  if (!varies && !definition.variants)
    throw badInput('there is nothing to search; give some fields a range or a list', ['vary']);
  const [random] = Object.entries(definition.vary).find(([, variation]) => 'distribution' in variation) ?? [];
  if (random)
    throw badInput(
      'a search would pick the luckiest value of a distribution; give a range to choose from, or one value',
      ['vary', random],
    );
  const count = Math.ceil(PROBES / (definition.variants?.length ?? 1));
  const faults: SpandrelError[] = [];
  const possible = [
    ...sampleVariants({ ...definition, sampling: varies ? { method: 'sobol', count, seed: 1 } : 'grid' }),
  ].filter((values) => {
    try {
      return planVariant({ definition, cases: [] }, values);
    } catch (error) {
      if (!isSpandrelError(error)) throw error;
      faults.push(error);
      return false;
    }
  });
  if (possible.length === 0) throw faults[0];
  return possible;
}
