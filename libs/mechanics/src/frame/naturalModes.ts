import { inadmissible } from '@spandrel/base';
import { lowestModes, type Mode } from '../solvers/lowestModes';
import type { Structure } from './Structure';

/** The lowest modes of a structure at its present tangent stiffness. */
export function naturalModes(structure: Structure, count: number): Mode[] {
  const { stiffness, mass } = structure;
  structure.assemble(0);
  if (stiffness.factorise() > 0) throw inadmissible('the structure is unstable under its own weight');
  return lowestModes({ solve: (load) => stiffness.solve(load), mass, count });
}
