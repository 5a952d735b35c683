// A building under some motions, made ready for the network of rows.
import { yComponent, type Motion } from '@spandrel/motions';
import type { Modelling, PlanModelling } from '@spandrel/walls';
import type { WithOptions } from './Elevation';
import { MotionTables } from './MotionTables';
import { planElevations, type PlanElevations } from './planElevations';
import { Proportions } from './Proportions';
import { rowElevation } from './rowElevation';
import { shakeRow, type ShakenRow } from './ShakenRow';

/** The input of a response history, and its motions before they are scaled. */
export interface Question {
  input: WithOptions<(Modelling & { estimate?: object }) | (PlanModelling & { fck: number })>;
  motions: { motion: Motion; scale: number }[];
}

export interface Shaken extends Question {
  /** One for a row of piers, and one for each axis of a plan. */
  buildings: Proportions[];
  plan?: PlanElevations;
}

const known = new WeakMap<Motion, MotionTables[]>();

function motionTables(motion: Motion, axis: number): MotionTables {
  let tables = known.get(motion);
  if (!tables) known.set(motion, (tables = []));
  return (tables[axis] ??= new MotionTables(axis === 0 ? motion : yComponent(motion)));
}

/** Throws `inadmissible` where the capacity estimate does. */
export function describeQuestion({ input, motions }: Question): Shaken {
  if ('building' in input) return { input, motions, buildings: [new Proportions(rowElevation(input))] };
  const plan = planElevations(input);
  return { input, motions, plan, buildings: plan.elevations.map((elevation) => new Proportions(elevation)) };
}

/** One for each of its elevations. */
export function shakenRows({ buildings, motions }: Shaken): ShakenRow[] {
  return buildings.map((building, axis) =>
    shakeRow(
      building,
      motions.map(({ motion, scale }) => ({ tables: motionTables(motion, axis), scale })),
    ),
  );
}
