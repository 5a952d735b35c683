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
  // The basis is kept over the freedoms that have mass, since it is zero on the others.
  const massive = Int32Array.from([...mass.keys()].filter((freedom) => mass[freedom] > 0));
  const root = Float64Array.from(massive, (freedom) => Math.sqrt(mass[freedom]));
  const rank = massive.length;
  const weigh = (values: Float64Array): Float64Array => {
    const vector = new Float64Array(rank);
    for (let i = 0; i < rank; i++) vector[i] = values[massive[i]] * root[i];
    return vector;
  };
  const wanted = Math.min(count, rank);
  const random = seededRandom(1);
  const basis: Float64Array[] = [];
  const deflections: Float64Array[] = [];
  const diagonal: number[] = [];
  const offDiagonal: number[] = [];
  const fresh = (): Float64Array => {
    const vector = weigh(mass.map(() => random() - 0.25));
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
      const deflection = new Float64Array(mass.length);
      for (let i = 0; i < rank; i++) deflection[massive[i]] = vector[i] * root[i];
      solve(deflection);
      basis.push(vector);
      deflections.push(deflection);
      next = weigh(deflection);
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
