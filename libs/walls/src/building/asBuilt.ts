// A building that was designed for its expected strengths, and built of materials with other ones.
import { badInput, KPA_PER_MPA } from '@spandrel/base';
import type { Design } from '../design/designSchema';
import { perStorey } from '../design/overHeight';
import type { Building } from './Building';
import { solveCoupling } from './coupling';

/** The first strength as built that a design gives, as a path. */
export function findAsBuilt(design: Design): string[] | undefined {
  const material = (['concrete', 'steel'] as const).find((name) => design[name].asBuilt !== undefined);
  return material && [material, 'asBuilt'];
}

/** It keeps the bars and the gravity loads of `designed`. Its ρm and its beams' strengths are restated for that. */
export function asBuilt(designed: Building, design: Design): Building {
  const given = findAsBuilt(design);
  if (!given) return designed;
  if (design.couplingRatio !== undefined)
    throw badInput(
      'displacement-based design takes no strengths as built; give the steel that it found instead',
      given,
    );
  const [concrete, steel] = (['concrete', 'steel'] as const).map((name) => {
    const strength = design[name].asBuilt;
    return { ...designed[name], ...(strength !== undefined && { strength: strength * KPA_PER_MPA }) };
  });
  const steelGain = steel.strength / designed.steel.strength;
  const ratioGain = (steelGain * designed.concrete.strength) / concrete.strength;
  const { gravity, strengths } = solveCoupling(designed);
  const storeys = designed.storeyHeights.length;
  return {
    ...designed,
    concrete,
    steel,
    piers: designed.piers.map((pier, i) => {
      const { rhoM } = pier.steel;
      const restated =
        typeof rhoM === 'object'
          ? perStorey(rhoM, storeys).map((each) => each * ratioGain)
          : rhoM && rhoM * ratioGain;
      return { ...pier, gravity: { load: gravity[i] }, steel: { ...pier.steel, rhoM: restated } };
    }),
    bays: designed.bays.map((bay, i) => {
      if (bay.bars) return bay;
      const gain = bay.kind === 'steel' ? 1 : steelGain;
      return {
        ...bay,
        distribution: undefined,
        strength: strengths[i].map((floor) => (gain * floor) / bay.count),
      };
    }),
  };
}
