import { sum } from 'simple-statistics';
import type { LateralLoad } from './LateralLoad';
import { solveWalls, type Rigidities, type Walls } from './solveWalls';

/** Walls storey by storey, from the base up. */
export interface Storeys {
  /** The elevations (m) of the base and the floors. */
  levels: number[];
  bents: { count: number; storeys: Rigidities[] }[];
  /** EI of all plain walls (kN·m²). */
  plainBending: number;
}

/** In m and kN·m, at the base and at each floor. */
export interface AtFloors {
  displacements: number[];
  /** For one bent of each kind. */
  bents: {
    /** The moment of the piers' axial forces. */
    couples: number[];
    /** The sum of the piers' own moments. */
    bendings: number[];
    /** What each floor's beams add to the couple, from the first floor up. */
    fromBeams: number[];
    /** The depth of the peak shear flow below the roof, over the height. */
    peakLevel(): number;
  }[];
}

const RIGIDITIES = ['bending', 'axial', 'racking'] as const;

export function isUniform({ bents }: Storeys): boolean {
  return bents.every(({ storeys }) =>
    storeys.every((storey) => RIGIDITIES.every((name) => storey[name] === storeys[0][name])),
  );
}

/** A storey's flexibility counts as it does toward a cantilever's roof displacement under a uniform load. */
export function meanWalls({ levels, bents, plainBending }: Storeys): Walls {
  const height = levels[levels.length - 1];
  const above = levels.map((level) => (1 - level / height) ** 4);
  return {
    height,
    plainBending,
    bents: bents.map(({ count, storeys }) => {
      const [bending, axial, racking] = RIGIDITIES.map(
        (name) => 1 / sum(storeys.map((storey, i) => (above[i] - above[i + 1]) / storey[name])),
      );
      return { count, bending, axial, racking };
    }),
  };
}

/** By the closed form. Each beam takes a storey's height of the shear flow at its level. */
export function solveUniform(storeys: Storeys, load: LateralLoad): AtFloors {
  const walls = meanWalls(storeys);
  const { displacement, bents } = solveWalls(walls, load);
  const fromRoof = storeys.levels.map((level) => 1 - level / walls.height);
  return {
    displacements: [0, ...fromRoof.slice(1).map(displacement)],
    bents: bents.map(({ couple, bending, flow, peakLevel }) => ({
      couples: fromRoof.map(couple),
      bendings: fromRoof.map(bending),
      fromBeams: fromRoof.slice(1).map((x) => flow(x) * storeys.levels[1]),
      peakLevel,
    })),
  };
}
