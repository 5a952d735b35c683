// 3 × 3 blocks, two side by side. A symmetric block keeps only its upper triangle.
import { addProduct, dot3, mul, sub } from './double';

// @inline
export function term(block: usize, row: usize, column: usize): v128 {
  return v128.load(block + (row * 48 + column * 16));
}

// @inline
export function setTerm(block: usize, row: usize, column: usize, value: v128): void {
  v128.store(block + (row * 48 + column * 16), value);
}

// @inline
export function rowTimes(block: usize, row: usize, x0: v128, x1: v128, x2: v128): v128 {
  return dot3(term(block, row, 0), term(block, row, 1), term(block, row, 2), x0, x1, x2);
}

// @inline
export function columnTimes(block: usize, column: usize, x0: v128, x1: v128, x2: v128): v128 {
  return dot3(term(block, 0, column), term(block, 1, column), term(block, 2, column), x0, x1, x2);
}

/** A row of a symmetric block, times a vector. */
// @inline
export function symmetricTimes(block: usize, row: usize, x0: v128, x1: v128, x2: v128): v128 {
  const middle = row === 2 ? term(block, 1, 2) : term(block, row, 1);
  return dot3(term(block, 0, row), middle, term(block, row, 2), x0, x1, x2);
}

// @inline
export function setColumn(block: usize, column: usize, x0: v128, x1: v128, x2: v128): void {
  setTerm(block, 0, column, x0);
  setTerm(block, 1, column, x1);
  setTerm(block, 2, column, x2);
}

/** Replaces a symmetric block by its inverse. Returns whether both were positive definite. */
// @inline
export function invert(block: usize): bool {
  const a = term(block, 0, 0);
  const b = term(block, 0, 1);
  const c = term(block, 0, 2);
  const d = term(block, 1, 1);
  const e = term(block, 1, 2);
  const f = term(block, 2, 2);
  const c00 = sub(mul(d, f), mul(e, e));
  const c01 = sub(mul(c, e), mul(b, f));
  const c02 = sub(mul(b, e), mul(c, d));
  const c12 = sub(mul(b, c), mul(a, e));
  const c22 = sub(mul(a, d), mul(b, b));
  const determinant = addProduct(addProduct(mul(a, c00), b, c01), c, c02);
  const scale = f64x2.div(f64x2.splat(1), determinant);
  setTerm(block, 0, 0, mul(c00, scale));
  setTerm(block, 1, 1, mul(sub(mul(a, f), mul(c, c)), scale));
  setTerm(block, 2, 2, mul(c22, scale));
  setTerm(block, 0, 1, mul(c01, scale));
  setTerm(block, 0, 2, mul(c02, scale));
  setTerm(block, 1, 2, mul(c12, scale));
  return i64x2.all_true(f64x2.gt(f64x2.pmin(determinant, f64x2.pmin(a, c22)), f64x2.splat(0)));
}

// @inline
export function lessen(block: usize, row: usize, column: usize, value: v128): void {
  setTerm(block, row, column, sub(term(block, row, column), value));
}
