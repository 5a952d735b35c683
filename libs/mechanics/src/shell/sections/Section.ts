import type { Plate } from '../ShellMesh';

/** How an element's Gauss points resist their strains, which are ordered as in `StrainOperator`. */
export interface Section {
  /**
   * Tries a strain from the committed state, and adds the forces and moments on a unit width to `resultants`.
   * It adds a positive definite stiffness to `tangent` (8 × 8, row by row), if one is given.
   */
  respond(point: number, strain: Float64Array, resultants: Float64Array, tangent?: Float64Array): void;
  /** Makes the strains last tried part of the history. */
  commit(): void;
}

/** Shear through the thickness is always elastic. */
export function transverseShearStiffness({ thickness, concrete }: Plate): number {
  return ((5 / 6) * thickness * concrete.modulus) / (2 * (1 + concrete.poisson));
}
