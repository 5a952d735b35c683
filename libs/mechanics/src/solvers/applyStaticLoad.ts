import type { Newton } from './Newton';

export const STATIC_STEPS = 10;

/** Loads a structure from rest, in equal steps. Returns false if it finds no equilibrium. */
export function applyStaticLoad(newton: Newton, load: Float64Array): boolean {
  for (let step = 1; step <= STATIC_STEPS; step++) {
    const share = load.map((force) => (force * step) / STATIC_STEPS);
    if (!newton.balance({ massFactor: 0, write: (forces) => forces.set(share) })) return false;
    newton.structure.commit();
  }
  return true;
}
