import { measureOn, type Deformation } from '../elements/kinematics';
import type { Element } from './Frame';
import type { Structure } from './Structure';

/** A linear measure of a frame's state: a deformation, plus multiples of elements' end forces. */
export interface Gauge {
  deformation?: Deformation;
  /** `freedom` is a position in the element's list of freedoms. */
  endForces?: { element: Element; freedom: number; weight: number }[];
}

export function readGauge({ deformation, endForces = [] }: Gauge, structure: Structure): number {
  let sum = deformation ? measureOn(deformation, structure.displacement) : 0;
  for (const { element, freedom, weight } of endForces) sum += weight * structure.endForce(element, freedom);
  return sum;
}
