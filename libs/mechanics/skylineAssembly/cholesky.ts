// Cholesky's method on a skyline of 4 × 4 blocks, in single precision. The factor's diagonal blocks are kept inverted.
import { add, addProduct, all, div, mul, sub } from '../assembly/single';
import * as at from '../src/skyline/layout';

/** The columns a₀ to a₃ of a block, times four numbers that lie `stride` bytes apart. */
// @inline
function combine(a0: v128, a1: v128, a2: v128, a3: v128, numbers: usize, stride: usize): v128 {
  const low = addProduct(mul(a0, v128.load32_splat(numbers)), a1, v128.load32_splat(numbers + stride));
  const high = mul(a2, v128.load32_splat(numbers + 2 * stride));
  return add(low, addProduct(high, a3, v128.load32_splat(numbers + 3 * stride)));
}

/** Takes from a block the products of the `reach` bytes of blocks before it with those before a pivot, transposed. */
// @inline
function eliminate(block: usize, pivot: usize, reach: usize): void {
  let c0 = v128.load(block);
  let c1 = v128.load(block, 16);
  let c2 = v128.load(block, 32);
  let c3 = v128.load(block, 48);
  for (let a = block - reach, b = pivot - reach; a < block; a += at.BLOCK, b += at.BLOCK) {
    const a0 = v128.load(a);
    const a1 = v128.load(a, 16);
    const a2 = v128.load(a, 32);
    const a3 = v128.load(a, 48);
    c0 = sub(c0, combine(a0, a1, a2, a3, b, 16));
    c1 = sub(c1, combine(a0, a1, a2, a3, b + 4, 16));
    c2 = sub(c2, combine(a0, a1, a2, a3, b + 8, 16));
    c3 = sub(c3, combine(a0, a1, a2, a3, b + 12, 16));
  }
  v128.store(block, c0);
  v128.store(block, c1, 16);
  v128.store(block, c2, 32);
  v128.store(block, c3, 48);
}

/** Replaces a block by the inverse of its Cholesky factor, by way of L D Lᵀ. Returns false if it has none. */
// @inline
function invertPivot(block: usize): bool {
  const d0 = load<f32>(block);
  const a10 = load<f32>(block, 4);
  const a20 = load<f32>(block, 8);
  const a30 = load<f32>(block, 12);
  const l10 = a10 / d0;
  const l20 = a20 / d0;
  const l30 = a30 / d0;
  const d1 = load<f32>(block, 20) - l10 * a10;
  const a21 = load<f32>(block, 24) - l20 * a10;
  const a31 = load<f32>(block, 28) - l30 * a10;
  const l21 = a21 / d1;
  const l31 = a31 / d1;
  const d2 = load<f32>(block, 40) - l20 * a20 - l21 * a21;
  const a32 = load<f32>(block, 44) - l30 * a20 - l31 * a21;
  const l32 = a32 / d2;
  const d3 = load<f32>(block, 60) - l30 * a30 - l31 * a31 - l32 * a32;
  const pivots = f32x4(d0, d1, d2, d3);
  const scale = div(all(1), f32x4.sqrt(pivots));
  const m20 = l21 * l10 - l20;
  v128.store(block, mul(scale, f32x4(1, -l10, m20, l31 * l10 - l30 - l32 * m20)));
  v128.store(block, mul(scale, f32x4(0, 1, -l21, l32 * l21 - l31)), 16);
  v128.store(block, mul(scale, f32x4(0, 0, 1, -l32)), 32);
  v128.store(block, mul(scale, f32x4(0, 0, 0, 1)), 48);
  return i32x4.all_true(f32x4.gt(pivots, all(0)));
}

/** Multiplies a block by the transpose of an inverted pivot, which is lower triangular. */
// @inline
function divide(block: usize, pivot: usize): void {
  const c0 = v128.load(block);
  const c1 = v128.load(block, 16);
  const c2 = v128.load(block, 32);
  const c3 = v128.load(block, 48);
  const second = addProduct(mul(c0, v128.load32_splat(pivot, 4)), c1, v128.load32_splat(pivot, 20));
  const third = addProduct(mul(c0, v128.load32_splat(pivot, 8)), c1, v128.load32_splat(pivot, 24));
  v128.store(block, mul(c0, v128.load32_splat(pivot)));
  v128.store(block, second, 16);
  v128.store(block, addProduct(third, c2, v128.load32_splat(pivot, 40)), 32);
  v128.store(block, combine(c0, c1, c2, c3, pivot + 12, 16), 48);
}

/** Returns false if the matrix is not positive definite. */
export function factorise(): bool {
  const end = load<usize>(at.PIVOTS_END);
  for (let pivot = load<usize>(at.PIVOTS); pivot < end; pivot += at.PIVOT) {
    const diagonal = load<usize>(pivot, at.PIVOT_BLOCK);
    const first = load<usize>(pivot, at.PIVOT_COLUMN);
    const last = load<usize>(pivot, at.PIVOT_COLUMN_END);
    eliminate(diagonal, diagonal, load<usize>(pivot, at.PIVOT_REACH));
    if (!invertPivot(diagonal)) return false;
    for (let below = first; below < last; below += at.BELOW)
      eliminate(load<usize>(below, at.BELOW_BLOCK), diagonal, load<usize>(below, at.BELOW_REACH));
    for (let below = first; below < last; below += at.BELOW)
      divide(load<usize>(below, at.BELOW_BLOCK), diagonal);
  }
  return true;
}

// @inline
function multiply(block: usize, x: usize): v128 {
  return combine(v128.load(block), v128.load(block, 16), v128.load(block, 32), v128.load(block, 48), x, 4);
}

/** The sum of the lanes of each of four vectors. */
// @inline
function sumEach(a: v128, b: v128, c: v128, d: v128): v128 {
  const ab = add(f32x4.shuffle(a, b, 0, 4, 1, 5), f32x4.shuffle(a, b, 2, 6, 3, 7));
  const cd = add(f32x4.shuffle(c, d, 0, 4, 1, 5), f32x4.shuffle(c, d, 2, 6, 3, 7));
  return add(f32x4.shuffle(ab, cd, 0, 1, 4, 5), f32x4.shuffle(ab, cd, 2, 3, 6, 7));
}

/** Overwrites the right-hand side in SOLUTION. */
export function solve(): void {
  const first = load<usize>(at.PIVOTS);
  let pivot = first;
  let x = load<usize>(at.SOLUTION);
  for (const end = load<usize>(at.PIVOTS_END); pivot < end; pivot += at.PIVOT, x += 16) {
    const diagonal = load<usize>(pivot, at.PIVOT_BLOCK);
    const reach = load<usize>(pivot, at.PIVOT_REACH);
    let left = v128.load(x);
    for (let block = diagonal - reach, known = x - reach / 4; known < x; block += at.BLOCK, known += 16)
      left = sub(left, multiply(block, known));
    v128.store(x, left);
    v128.store(x, multiply(diagonal, x));
  }
  while (pivot > first) {
    pivot -= at.PIVOT;
    x -= 16;
    let s0 = all(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    const top = load<usize>(pivot, at.PIVOT_COLUMN);
    // The nearest block comes last, since its part of the solution is the last to be ready.
    for (let below = load<usize>(pivot, at.PIVOT_COLUMN_END); below > top;) {
      below -= at.BELOW;
      const block = load<usize>(below, at.BELOW_BLOCK);
      const known = v128.load(load<usize>(below, at.BELOW_SOLUTION));
      s0 = addProduct(s0, known, v128.load(block));
      s1 = addProduct(s1, known, v128.load(block, 16));
      s2 = addProduct(s2, known, v128.load(block, 32));
      s3 = addProduct(s3, known, v128.load(block, 48));
    }
    const left = sub(v128.load(x), sumEach(s0, s1, s2, s3));
    const diagonal = load<usize>(pivot, at.PIVOT_BLOCK);
    s0 = mul(left, v128.load(diagonal));
    s1 = mul(left, v128.load(diagonal, 16));
    s2 = mul(left, v128.load(diagonal, 32));
    s3 = mul(left, v128.load(diagonal, 48));
    v128.store(x, sumEach(s0, s1, s2, s3));
  }
}
