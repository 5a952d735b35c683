import type { Loading, Newton } from './Newton';

export const STATIC_STEPS = 10;

/** Loads a structure from rest, in equal steps. Returns false if it finds no equilibrium. */
export function applyStaticLoad(newton: Newton, load: Float64Array): boolean {
  const { displacement } = newton.structure;
  for (let step = 1; step <= STATIC_STEPS; step++) {
    const share = load.map((force) => (force * step) / STATIC_STEPS);
    const loading: Loading = { massFactor: 0, write: (forces) => forces.set(share) };
    const start = displacement.slice();
    if (!newton.balance(loading)) {
      displacement.set(start);
      if (!newton.descend(loading)) return false;
    }
    newton.structure.commit();
  }
  return true;
}
