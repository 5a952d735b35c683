// What the floors bring to a plan's model: mass, and the weight that acts through the sway.
import type { Element } from '@spandrel/mechanics';
import type { Level } from './kinematics';
import type { Plan } from './Plan';

/** r², in m², about the mass centre. */
export function gyrationSquared({ floor }: Plan): number {
  return (floor.length ** 2 + floor.width ** 2) / 12;
}

export interface Inertia {
  /** By freedom: t, and t·m² in twist. */
  mass: Float64Array;
  /** How far each freedom moves with the ground along x, and along y. */
  influence: [Float64Array, Float64Array];
}

/** @param floors From the base up. */
export function floorInertia(plan: Plan, floors: Level[]): Inertia {
  const size = Math.max(...floors[floors.length - 1].rises) + 1;
  const [mass, x, y] = [0, 1, 2].map(() => new Float64Array(size));
  plan.floorMasses.forEach((floorMass, storey) => {
    const [ux, uy, twist] = floors[storey + 1].sway;
    mass[ux] = mass[uy] = floorMass;
    mass[twist] = floorMass * gyrationSquared(plan);
    x[ux] = y[uy] = 1;
  });
  return { mass, influence: [x, y] };
}

/** The linearised P-Δ effect of a weight (kN) between two levels: along x, along y and in twist. */
export function swaySprings(plan: Plan, [below, above]: [Level, Level], weight: number): Element[] {
  return [1, 1, gyrationSquared(plan)].map((factor, i) => ({
    springs: [
      {
        deformation: { freedoms: [below.sway[i], above.sway[i]], weights: [-1, 1] },
        stiffness: (-factor * weight) / (above.height - below.height),
      },
    ],
  }));
}
