// Cholesky's method on a skyline of 4 × 4 blocks, in single precision. The factor's diagonal blocks are kept inverted.
import { add, addProduct, all, div, mul, sub } from '../assembly/single';
import * as at from '../src/skyline/layout';

/** The columns c₀ to c₃ of a block, times a vector. */
// @inline
function combine(c0: v128, c1: v128, c2: v128, c3: v128, x: v128): v128 {
  const low = addProduct(mul(c0, f32x4.shuffle(x, x, 0, 0, 0, 0)), c1, f32x4.shuffle(x, x, 1, 1, 1, 1));
  const high = addProduct(mul(c2, f32x4.shuffle(x, x, 2, 2, 2, 2)), c3, f32x4.shuffle(x, x, 3, 3, 3, 3));
  return add(low, high);
}

// @inline
function swapHalves(a: v128): v128 {
  return f32x4.shuffle(a, a, 2, 3, 0, 1);
}

// @inline
function swapPairs(a: v128): v128 {
  return f32x4.shuffle(a, a, 1, 0, 3, 2);
}

/**
 * Takes from a block the products of the `reach` bytes of blocks before it with those before a pivot, transposed.
 * A column of each, taken as it is and with its lanes swapped, gives all sixteen terms in four products.
 */
// @inline
function eliminate(block: usize, pivot: usize, reach: usize): void {
  // By row and column, these hold the terms 00 11 22 33, 01 10 23 32, 20 31 02 13 and 21 30 03 12.
  let t0 = all(0);
  let t1 = t0;
  let t2 = t0;
  let t3 = t0;
  for (let own = block - reach, other = pivot - reach; own < block; own += 16, other += 16) {
    const a = v128.load(own);
    const b = v128.load(other);
    t0 = addProduct(t0, a, b);
    t1 = addProduct(t1, a, swapPairs(b));
    t2 = addProduct(t2, swapHalves(a), b);
    t3 = addProduct(t3, swapHalves(a), swapPairs(b));
  }
  const even = f32x4.shuffle(t0, t1, 0, 5, 2, 7);
  const odd = f32x4.shuffle(t1, t0, 0, 5, 2, 7);
  const evenAcross = f32x4.shuffle(t2, t3, 0, 5, 2, 7);
  const oddAcross = f32x4.shuffle(t3, t2, 0, 5, 2, 7);
  v128.store(block, sub(v128.load(block), f32x4.shuffle(even, evenAcross, 0, 1, 4, 5)));
  v128.store(block, sub(v128.load(block, 16), f32x4.shuffle(odd, oddAcross, 0, 1, 4, 5)), 16);
  v128.store(block, sub(v128.load(block, 32), f32x4.shuffle(evenAcross, even, 2, 3, 6, 7)), 32);
  v128.store(block, sub(v128.load(block, 48), f32x4.shuffle(oddAcross, odd, 2, 3, 6, 7)), 48);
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

/** Multiplies each block in a list by the transpose of an inverted pivot, which is lower triangular. */
// @inline
function divideColumn(first: usize, last: usize, pivot: usize): void {
  const p00 = v128.load32_splat(pivot, 0);
  const p10 = v128.load32_splat(pivot, 4);
  const p11 = v128.load32_splat(pivot, 20);
  const p20 = v128.load32_splat(pivot, 8);
  const p21 = v128.load32_splat(pivot, 24);
  const p22 = v128.load32_splat(pivot, 40);
  const p30 = v128.load32_splat(pivot, 12);
  const p31 = v128.load32_splat(pivot, 28);
  const p32 = v128.load32_splat(pivot, 44);
  const p33 = v128.load32_splat(pivot, 60);
  for (let below = first; below < last; below += at.BELOW) {
    const block = load<usize>(below, at.BELOW_BLOCK);
    const c0 = v128.load(block);
    v128.store(block, mul(c0, p00));
    const c1 = v128.load(block, 16);
    v128.store(block, addProduct(mul(c0, p10), c1, p11), 16);
    const c2 = v128.load(block, 32);
    v128.store(block, addProduct(addProduct(mul(c0, p20), c1, p21), c2, p22), 32);
    const c3 = v128.load(block, 48);
    v128.store(block, add(addProduct(mul(c0, p30), c1, p31), addProduct(mul(c2, p32), c3, p33)), 48);
  }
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
    divideColumn(first, last, diagonal);
  }
  return true;
}

// @inline
function multiply(block: usize, x: v128): v128 {
  return combine(v128.load(block), v128.load(block, 16), v128.load(block, 32), v128.load(block, 48), x);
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
      left = sub(left, multiply(block, v128.load(known)));
    v128.store(x, multiply(diagonal, left));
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
