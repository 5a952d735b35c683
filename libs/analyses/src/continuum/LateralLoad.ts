// Lateral load on a cantilever. Here and throughout the theory, x runs from 0 at the roof to 1 at the base.
import type { Polynomial } from './Polynomial';

/** The base shear (kN) of each shape of load. */
export interface LateralLoad {
  triangular: number;
  uniform: number;
  top: number;
}

/** m(x): the overturning moment over the building's height (kN). */
export function loadMoment({ triangular, uniform, top }: LateralLoad): Polynomial {
  return [0, top, triangular + uniform / 2, -triangular / 3];
}

export function loadBaseShear({ triangular, uniform, top }: LateralLoad): number {
  return triangular + uniform + top;
}

export function scaled({ triangular, uniform, top }: LateralLoad, factor: number): LateralLoad {
  return { triangular: factor * triangular, uniform: factor * uniform, top: factor * top };
}
