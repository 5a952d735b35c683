// Exchanges a design's main steel for what a design method finds. The webs' steel stays.
import type { Path } from '@spandrel/base';
import type { Design } from '../design/designSchema';
import { presets } from '../design/presets';

const PIER_STEEL = ['rhoM', 'boundaryBars', 'bars'];
const BEAM_STEEL = ['strength', 'bars', 'distribution'];

function without<T extends object>(fields: T, names: string[]): T {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => !names.includes(name))) as T;
}

/** The first field by which the user gave the piers' or beams' steel, if there is one. */
export function findGivenSteel({
  preset,
  rhoM,
  beta,
  pier,
  piers,
  beam,
  beams = [],
}: Design): Path | undefined {
  const given = (fields: object, names: string[], path: Path): Path[] =>
    Object.entries(fields)
      .filter(([name, value]) => value !== undefined && names.includes(name))
      .map(([name]) => [...path, name]);
  return [
    ...(rhoM === (preset && presets[preset].rhoM) ? [] : [['rhoM']]),
    ...(beta === 0 ? [] : [['beta']]),
    ...given(pier, PIER_STEEL, ['pier']),
    ...(typeof piers === 'number' ? [] : piers).flatMap((own, i) => given(own, PIER_STEEL, ['piers', i])),
    ...given(beam, BEAM_STEEL, ['beam']),
    ...beams.flatMap((own, i) => given(own, BEAM_STEEL, ['beams', i])),
  ][0];
}

/** @param steel.beamStrength The shear strength of each beam (kN). */
export function withSteel(design: Design, steel: { rhoM: number; beamStrength: number }): Design {
  const { pier, piers, beam, beams } = design;
  return {
    ...design,
    reinforcement: 'given',
    rhoM: steel.rhoM,
    beta: 0,
    pier: without(pier, PIER_STEEL),
    piers: typeof piers === 'number' ? piers : piers.map((own) => without(own, PIER_STEEL)),
    beam: { ...without(beam, BEAM_STEEL), strength: steel.beamStrength },
    beams: beams?.map((own) => without(own, BEAM_STEEL)),
  };
}
