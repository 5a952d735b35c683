/** A symmetric band matrix, factorised in place as L D Lᵀ without pivoting. */
export class BandMatrix {
  /** Row i holds columns i to i + halfWidth. One spare slot at the end takes the terms of fixed freedoms. */
  readonly values: Float64Array;

  constructor(
    readonly size: number,
    readonly halfWidth: number,
  ) {
    this.values = new Float64Array(size * (halfWidth + 1) + 1);
  }

  /** Where the term (i, j) is kept in `values`. */
  slot(i: number, j: number): number {
    if (i < 0 || j < 0) return this.values.length - 1;
    return Math.min(i, j) * (this.halfWidth + 1) + Math.abs(i - j);
  }

  /** Writes the matrix times x. It must not have been factorised. */
  multiply(x: Float64Array, product: Float64Array): void {
    const { values, size, halfWidth } = this;
    for (let i = 0; i < size; i++) {
      product[i] = 0;
      for (let j = Math.max(0, i - halfWidth); j <= Math.min(size - 1, i + halfWidth); j++)
        product[i] += values[this.slot(i, j)] * x[j];
    }
  }

  /** Returns the number of pivots that are not positive: zero for a positive definite matrix. */
  factorise(): number {
    const { values, size, halfWidth } = this;
    const stride = halfWidth + 1;
    let unstable = 0;
    for (let i = 0, row = 0; i < size; i++, row += stride) {
      if (!(values[row] > 0)) unstable++;
      const inverse = (values[row] = 1 / values[row]);
      const reach = Math.min(halfWidth, size - 1 - i);
      for (let j = 1; j <= reach; j++) {
        const factor = values[row + j] * inverse;
        const below = row + j * halfWidth;
        if (factor !== 0) for (let k = j; k <= reach; k++) values[below + k] -= factor * values[row + k];
        values[row + j] = factor;
      }
    }
    return unstable;
  }

  /** Overwrites a right-hand side with the solution. The matrix must have been factorised. */
  solve(x: Float64Array): void {
    const { values, size, halfWidth } = this;
    const stride = halfWidth + 1;
    for (let i = 0, row = 0; i < size; i++, row += stride) {
      const reach = Math.min(halfWidth, size - 1 - i);
      const known = x[i];
      for (let j = 1; j <= reach; j++) x[i + j] -= values[row + j] * known;
    }
    for (let i = size - 1, row = i * stride; i >= 0; i--, row -= stride) {
      const reach = Math.min(halfWidth, size - 1 - i);
      let sum = x[i] * values[row];
      for (let j = 1; j <= reach; j++) sum -= values[row + j] * x[i + j];
      x[i] = sum;
    }
  }
}
