import { badInput, GRAVITY, KPA_PER_MPA } from '@spandrel/base';
import type { Design } from '../design/designSchema';
import { perStorey } from '../design/overHeight';
import { required } from '../design/required';

/** Two equal U piers with their legs facing, in kN, m, t and s, so stresses in kPa. Lists run from the base up. */
export interface Building {
  storeyHeights: number[];
  floorMasses: number[];
  /** Lengths are along the centre lines. */
  pier: { flange: number; leg: number; thicknesses: number[]; webRatio: number; boundaryShare: number };
  /** Without a width, a beam is as wide as the wall below it. */
  beam: { depth: number; span: number; width?: number; count: number; barOffset: number; tieRatio: number };
  /** Expected strengths. */
  concrete: { strength: number; modulus: number };
  steel: { strength: number; modulus: number };
  n0: number;
  rhoM: number;
  beta: number;
}

/** The building that a design describes. Refuses one that is incomplete or cannot be drawn. */
export function buildingOf(design: Design): Building {
  const storeys = required(design.storeys, 'storeys');
  const storeyHeights = perStorey(required(design.storeyHeight, 'storeyHeight'), storeys);
  const flange = required(design.pier.flange, 'pier.flange');
  const leg = required(design.pier.leg, 'pier.leg');
  const thicknesses = perStorey(required(design.pier.thickness, 'pier.thickness'), storeys);
  const depth = required(design.beam.depth, 'beam.depth');
  required(design.pier.dimensions, 'pier.dimensions');
  const { span = flange - 2 * leg, width, count, barOffset, tieRatio } = design.beam;

  const thickest = Math.max(...thicknesses);
  if (span <= 0)
    throw badInput(`two legs of ${leg} m leave no span for the beams in a square core of ${flange} m`, [
      'pier',
      'leg',
    ]);
  if (thickest >= Math.min(leg, flange)) {
    throw badInput(`a wall ${thickest} m thick does not fit legs of ${leg} m and a flange of ${flange} m`, [
      'pier',
      'thickness',
    ]);
  }
  if (depth >= Math.min(...storeyHeights)) {
    throw badInput(
      `a beam ${depth} m deep leaves no opening in a storey of ${Math.min(...storeyHeights)} m`,
      ['beam', 'depth'],
    );
  }
  return {
    storeyHeights,
    floorMasses: perStorey(required(design.floorMass, 'floorMass'), storeys),
    pier: {
      flange,
      leg,
      thicknesses,
      webRatio: design.pier.webRatio,
      boundaryShare: design.pier.boundaryShare,
    },
    beam: { depth, span, width, count, barOffset, tieRatio },
    concrete: {
      strength: design.concrete.overstrength * design.fck * KPA_PER_MPA,
      modulus: design.concrete.modulus * KPA_PER_MPA,
    },
    steel: {
      strength: design.steel.overstrength * design.fyk * KPA_PER_MPA,
      modulus: design.steel.modulus * KPA_PER_MPA,
    },
    n0: required(design.n0, 'n0'),
    rhoM: required(design.rhoM, 'rhoM'),
    beta: design.beta,
  };
}

/** The elevation (m) of the base and of each floor. */
export function floorLevels({ storeyHeights }: Building): number[] {
  let level = 0;
  return [0, ...storeyHeights.map((height) => (level += height))];
}

export function heightOf({ storeyHeights }: Building): number {
  return storeyHeights.reduce((sum, height) => sum + height, 0);
}

/** The weight (kN) that a storey carries: by default, that of the whole building. */
export function weightOf({ floorMasses }: Building, storey = 0): number {
  return GRAVITY * floorMasses.slice(storey).reduce((sum, mass) => sum + mass, 0);
}

export function beamWidth({ beam, pier }: Building, storey: number): number {
  return beam.width ?? pier.thicknesses[storey];
}
