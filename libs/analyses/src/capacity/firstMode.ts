import { badInput } from '@spandrel/base';
import { naturalModes, Structure } from '@spandrel/mechanics';
import {
  linearModel,
  linearModelOptions,
  parseBuilding,
  withSteel,
  type Building,
  type Design,
} from '@spandrel/walls';
import type { z } from 'zod';

export interface FirstMode {
  /** s */
  period: number;
  /** m*o = (1ᵀMΦ)(hᵀMΦ) / (ΦᵀMΦ), in t·m. */
  overturningModalMass: number;
}

/** The first mode of the cracked elastic frame. */
export function firstMode(building: Building, options: z.output<typeof linearModelOptions>): FirstMode {
  const model = linearModel(building, options);
  const [{ frequency, shape }] = naturalModes(new Structure(model), 1);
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
