import type { Structure } from '../frame/Structure';
import { BandMatrix } from '../solvers/BandMatrix';
import type { Damper, Rayleigh } from './Stepper';

export class RayleighDamper implements Damper {
  private readonly matrix: BandMatrix;

  /** @param structure Unloaded as yet. */
  constructor(
    private readonly damping: Rayleigh,
    private readonly structure: Structure,
  ) {
    this.matrix = new BandMatrix(structure.size, structure.stiffness.halfWidth);
    this.form();
  }

  write(velocity: Float64Array, forces: Float64Array): void {
    this.matrix.multiply(velocity, forces);
  }

  addTo({ values }: BandMatrix, factor: number): void {
    for (let i = 0; i < values.length; i++) values[i] += factor * this.matrix.values[i];
  }

  update(): void {
    if (this.damping.stiffness === 'tangent') this.form();
  }

  private form(): void {
    const { structure, matrix } = this;
    const { massFactor, stiffnessFactor } = this.damping;
    structure.dropSoftening();
    structure.assemble(0);
    structure.stiffness.values.forEach((value, i) => (matrix.values[i] = stiffnessFactor * value));
    structure.mass.forEach((mass, i) => (matrix.values[matrix.slot(i, i)] += massFactor * mass));
  }
}
