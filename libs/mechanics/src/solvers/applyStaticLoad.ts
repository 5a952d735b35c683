import type { Newton } from './Newton';

const STEPS = 10;

/** Loads a structure from rest, in equal steps. Returns false if it finds no equilibrium. */
export function applyStaticLoad(newton: Newton, load: Float64Array): boolean {
  for (let step = 1; step <= STEPS; step++) {
    const share = load.map((force) => (force * step) / STEPS);
    if (!newton.balance({ massFactor: 0, write: (forces) => forces.set(share) })) return false;
    newton.structure.commit();
  }
  return true;
}
