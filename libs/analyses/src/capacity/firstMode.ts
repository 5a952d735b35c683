import { badInput, sortedJsonWriter } from '@spandrel/base';
import { elasticModes } from '@spandrel/mechanics';
import {
  linearModel,
  linearModelOptions,
  parseBuilding,
  withSteel,
  type Building,
  type Design,
} from '@spandrel/walls';
import { LRUCache } from 'lru-cache';
import type { z } from 'zod';

export interface FirstMode {
  /** s */
  period: number;
  /** m*o = (1ᵀMΦ)(hᵀMΦ) / (ΦᵀMΦ), in t·m. */
  overturningModalMass: number;
}

type Options = z.output<typeof linearModelOptions>;

function solveFirstMode(building: Building, options: Options): FirstMode {
  const model = linearModel(building, options);
  const [{ frequency, shape }] = elasticModes(model, 1);
  let force = 0,
    moment = 0;
  for (const {
    y,
    freedoms: [sway],
  } of model.nodes.slice(1).flat()) {
    force += model.mass[sway] * shape[sway];
    moment += model.mass[sway] * shape[sway] * y;
  }
  return { period: (2 * Math.PI) / frequency, overturningModalMass: force * moment };
}

const known = new LRUCache<string, FirstMode>({ max: 200 });
const writeKey = sortedJsonWriter();

/** A building without its steel and loads, which have no part in the stiffness of concrete members. */
function withoutStrength({ beta, steel, beam, concrete, piers, bays, ...rest }: Building): object {
  return [
    rest,
    concrete.modulus,
    piers.map(({ steel, gravity, ...outline }) => outline),
    bays.map(({ strength, bars, distribution, ...opening }) => opening),
  ];
}

/** The first mode of the cracked elastic frame. It is most of an estimate's cost, and is shared by a sweep of strengths. */
export function firstMode(building: Building, options: Options): FirstMode {
  if (building.bays.some(({ kind }) => kind === 'steel')) return solveFirstMode(building, options);
  const key = writeKey([withoutStrength(building), options]) as string;
  let mode = known.get(key);
  if (!mode) known.set(key, (mode = solveFirstMode(building, options)));
  return mode;
}

/** A design's building, of which only the stiffness and the mass may be used. */
export function stiffnessOnly(design: Design): Building {
  // Steel that is still to be designed has no part in the stiffness of concrete members, so any will do.
  const pending = design.reinforcement === 'ddbd';
  const building = parseBuilding(pending ? withSteel(design, { rhoM: 0.1, beamStrength: 1 }) : design);
  if (pending && building.bays.some(({ kind }) => kind === 'steel'))
    throw badInput('the first period needs the strength of the steel beams, which is still to be designed', [
      'reinforcement',
    ]);
  return building;
}

/** T1 (s) of a row of piers' cracked elastic frame, at the default stiffnesses. */
export function planarPeriod(design: Design): number {
  return firstMode(stiffnessOnly(design), linearModelOptions.parse({})).period;
}
