// Lanczos's method with full reorthogonalisation, on the symmetric flexibility M^½ K⁻¹ M^½.
import { seededRandom } from '@spandrel/base';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { addScaled, dot } from './vectors';

export interface Mode {
  /** rad/s */
  frequency: number;
  /** Over all freedoms, with ΦᵀMΦ = 1. */
  shape: Float64Array;
}

interface Problem {
  /** Overwrites a load with the displacements under it. */
  solve: (load: Float64Array) => void;
  /** Lumped; a freedom may have none. */
  mass: Float64Array;
  count: number;
}

const TOLERANCE = 1e-9;

/** Makes a vector orthonormal to a basis, and returns the length that it had left. */
function orthonormalise(vector: Float64Array, basis: Float64Array[]): number {
  for (let pass = 0; pass < 2; pass++)
    for (const other of basis) addScaled(vector, -dot(vector, other), other);
  const length = Math.sqrt(dot(vector, vector));
  for (let i = 0; i < vector.length; i++) vector[i] /= length;
  return length;
}

/** The modes of lowest frequency, in order; fewer than `count` if fewer freedoms have mass. */
export function lowestModes({ solve, mass, count }: Problem): Mode[] {
  const root = mass.map(Math.sqrt);
  const rank = mass.filter((value) => value > 0).length;
  const wanted = Math.min(count, rank);
  const random = seededRandom(1);
  const basis: Float64Array[] = [];
  const deflections: Float64Array[] = [];
  const diagonal: number[] = [];
  const offDiagonal: number[] = [];
  const fresh = (): Float64Array => {
    const vector = root.map((value) => value * (random() - 0.25));
    orthonormalise(vector, basis);
    return vector;
  };

  for (
    let next = fresh(), target = Math.min(rank, 3 * wanted + 6);
    ;
    target = Math.min(rank, Math.ceil(1.4 * target))
  ) {
    while (basis.length < target) {
      const vector = next;
      const deflection = vector.map((value, i) => value * root[i]);
      solve(deflection);
      basis.push(vector);
      deflections.push(deflection);
      next = deflection.map((value, i) => value * root[i]);
      diagonal.push(dot(next, vector));
      const left = orthonormalise(next, basis);
      const exhausted = !(left > 1e-14 * diagonal[0]);
      offDiagonal.push(exhausted ? 0 : left);
      if (exhausted) next = fresh();
    }
    const projected = Matrix.diag(diagonal);
    for (let i = 1; i < target; i++)
      projected.set(i, i - 1, offDiagonal[i - 1]).set(i - 1, i, offDiagonal[i - 1]);
    const { realEigenvalues: values, eigenvectorMatrix: vectors } = new EigenvalueDecomposition(projected, {
      assumeSymmetric: true,
    });
    const columns = Array.from({ length: wanted }, (_, i) => target - 1 - i);
    const error = (column: number): number =>
      Math.abs(offDiagonal[target - 1] * vectors.get(target - 1, column)) / values[column];
    if (target < rank && columns.some((column) => error(column) > TOLERANCE)) continue;
    return columns.map((column) => {
      const shape = new Float64Array(mass.length);
      deflections.forEach((deflection, i) =>
        addScaled(shape, vectors.get(i, column) / values[column], deflection),
      );
      return { frequency: 1 / Math.sqrt(values[column]), shape };
    });
  }
}
