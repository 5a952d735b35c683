// The gross, uncracked concrete, without its bars.
import type { Plate } from '../ShellMesh';
import { STRAINS } from '../strainOperator';
import { transverseShearStiffness, type Section } from './Section';

export class ElasticSection implements Section {
  private readonly entries: { row: number; column: number; value: number }[];

  constructor(plate: Plate) {
    const { thickness, concrete } = plate;
    const { modulus, poisson } = concrete;
    const planeStress = [
      [0, 0, 1],
      [1, 1, 1],
      [0, 1, poisson],
      [1, 0, poisson],
      [2, 2, (1 - poisson) / 2],
    ];
    this.entries = [
      ...[thickness, thickness ** 3 / 12].flatMap((moment, block) =>
        planeStress.map(([row, column, factor]) => ({
          row: row + 3 * block,
          column: column + 3 * block,
          value: (factor * moment * modulus) / (1 - poisson ** 2),
        })),
      ),
      ...[6, 7].map((row) => ({ row, column: row, value: transverseShearStiffness(plate) })),
    ];
  }

  respond(_: number, strain: Float64Array, resultants: Float64Array, tangent?: Float64Array): void {
    for (const { row, column, value } of this.entries) {
      resultants[row] += value * strain[column];
      if (tangent) tangent[row * STRAINS + column] += value;
    }
  }

  commit(): void {}
}
