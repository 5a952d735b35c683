// The dense kernel of the sparse solver.

/**
 * Factors the first `pivots` columns of a symmetric matrix of order `size`, in place.
 * `factor` holds those columns row by row; its diagonal ends up inverted.
 * `rest` holds the other rows and columns as a packed lower triangle, and ends up as their Schur complement.
 */
export function eliminate(factor: Float64Array, rest: Float64Array, pivots: number, size: number): void {
  for (let i = 0; i < size; i++) {
    const row = i * pivots;
    for (let j = 0, last = Math.min(i, pivots - 1); j <= last; j++) {
      const other = j * pivots;
      let even = factor[row + j];
      let odd = j & 1 ? -factor[row + j - 1] * factor[other + j - 1] : 0;
      for (let k = 1; k < j; k += 2) {
        even -= factor[row + k - 1] * factor[other + k - 1];
        odd -= factor[row + k] * factor[other + k];
      }
      const sum = even + odd;
      if (j < i) factor[row + j] = sum * factor[other + j];
      else if (sum > 0) factor[row + j] = 1 / Math.sqrt(sum);
      else throw new Error('the stiffness matrix is not positive definite');
    }
  }
  for (let i = pivots, at = 0; i < size; i++) {
    const row = i * pivots;
    let j = pivots;
    for (; j + 3 <= i; j += 4, at += 4) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      for (let k = 0, other = j * pivots; k < pivots; k++, other++) {
        const value = factor[row + k];
        a += value * factor[other];
        b += value * factor[other + pivots];
        c += value * factor[other + 2 * pivots];
        d += value * factor[other + 3 * pivots];
      }
      rest[at] -= a;
      rest[at + 1] -= b;
      rest[at + 2] -= c;
      rest[at + 3] -= d;
    }
    for (; j <= i; j++, at++) {
      let sum = 0;
      for (let k = 0; k < pivots; k++) sum += factor[row + k] * factor[j * pivots + k];
      rest[at] -= sum;
    }
  }
}
