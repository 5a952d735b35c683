// Levels of hazard. A study that names none has one, with no name.
import { badInput, isSpandrelError } from '@spandrel/base';
import { scaledSpectrum, type Spectrum } from '@spandrel/motions';
import type { Hazard, StudyHazard } from '../schema/hazard';

/** A level with all that it takes from the study's hazard. Its records are scaled to `spectrum`, and then by `factor`. */
export interface Level extends Hazard {
  name?: string;
  factor: number;
  /** `spectrum` times `factor`: what the analyses are given. */
  target?: Spectrum;
  analyses: Record<string, object>;
  /** The parts that it sets for itself. */
  own: string[];
}

const known = new WeakMap<StudyHazard, Level[]>();

export function hazardLevels(hazard: StudyHazard): Level[] {
  let levels = known.get(hazard);
  if (levels) return levels;
  const { spectrum, records, scaling, angles } = hazard;
  levels = hazard.levels?.map(({ name, factor, analyses = {}, ...own }): Level => {
    const given = own.spectrum ?? spectrum;
    const entries = own.records ?? records;
    return {
      ...{ name, factor, analyses },
      spectrum: given,
      target: given && scaledSpectrum(given, factor),
      records: entries,
      angles: own.angles ?? angles,
      scaling: own.scaling === 'none' ? undefined : (own.scaling ?? (entries.length ? scaling : undefined)),
      own: Object.entries(own).flatMap(([part, value]) => (value === undefined ? [] : part)),
    };
  }) ?? [{ factor: 1, spectrum, target: spectrum, records, scaling, angles, analyses: {}, own: [] }];
  known.set(hazard, levels);
  return levels;
}

/** Runs an action on a level as if it were the whole hazard. An error about a part of it then names the level. */
export function atLevel<T>({ name, own }: Level, action: () => T): T {
  const relocate = (error: unknown): never => {
    if (name === undefined || !isSpandrelError(error, 'bad-input') || error.path?.[0] !== 'hazard')
      throw error;
    const rest = error.path.slice(1);
    if (own.includes(String(rest[0]))) throw badInput(error.message, ['hazard', 'levels', name, ...rest]);
    throw badInput(`${error.message} (at the level ${name})`, error.path);
  };
  try {
    const result = action();
    return result instanceof Promise ? (result.catch(relocate) as T) : result;
  } catch (error) {
    return relocate(error);
  }
}
