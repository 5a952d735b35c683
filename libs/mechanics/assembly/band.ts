// A symmetric band of 3 × 3 blocks, factorised as L D Lᵀ from both ends at once, one end in each lane.
// A slot is a node's diagonal block and the `width` blocks to its right. The lanes meet in the last `width` slots,
// which hold the same nodes in opposite orders. There they pool what they have, and both solve for those nodes.
import * as at from '../src/kernel/layout';
import { columnTimes, invert, lessen, rowTimes, setTerm, term } from './block';
import { add, addProduct, dot3, sub, swapLanes } from './double';

/** Leaves only the supports and a multiple of the mass. */
export function clearBand(massFactor: f64): void {
  const stride = (load<usize>(at.BAND_WIDTH) + 1) * at.BLOCK;
  const end = load<usize>(at.ROWS_END);
  const factor = f64x2.splat(massFactor);
  let slot = load<usize>(at.BAND);
  memory.fill(slot, 0, load<usize>(at.BAND_SLOTS) * stride);
  for (let node = load<usize>(at.ROWS); node < end; node += at.NODE, slot += stride) {
    setTerm(slot, 0, 0, diagonal(node, factor));
    setTerm(slot, 1, 1, diagonal(node + at.ROW, factor));
    setTerm(slot, 2, 2, diagonal(node + 2 * at.ROW, factor));
  }
}

// @inline
function diagonal(row: usize, massFactor: v128): v128 {
  return addProduct(v128.load(row, at.ROW_SUPPORT), massFactor, v128.load(row, at.ROW_MASS));
}

/** Returns false, and stops, if the matrix is not positive definite. */
export function factorise(): bool {
  const width = load<usize>(at.BAND_WIDTH);
  const stride = (width + 1) * at.BLOCK;
  let slot = load<usize>(at.BAND);
  for (let left = load<usize>(at.BAND_SLOTS); left > 0; left--, slot += stride) {
    if (left === width) poolBlocks(slot, width);
    if (!invert(slot)) return false;
    const last = slot + min(width, left - 1) * at.BLOCK;
    for (
      let block = slot + at.BLOCK, below = slot + stride;
      block <= last;
      block += at.BLOCK, below += stride
    )
      eliminate(slot, block, last, below);
  }
  return true;
}

/** Turns a block A into its factor L = D⁻¹ A, and takes Lᵀ times the rest of its slot from a slot below. */
// @inline
function eliminate(inverse: usize, block: usize, last: usize, below: usize): void {
  eliminateColumn(inverse, block, last, below, 0);
  eliminateColumn(inverse, block, last, below, 1);
  eliminateColumn(inverse, block, last, below, 2);
}

// @inline
function eliminateColumn(inverse: usize, block: usize, last: usize, below: usize, column: usize): void {
  const a0 = term(block, 0, column);
  const a1 = term(block, 1, column);
  const a2 = term(block, 2, column);
  const l0 = rowTimes(inverse, 0, a0, a1, a2);
  const l1 = rowTimes(inverse, 1, a0, a1, a2);
  const l2 = rowTimes(inverse, 2, a0, a1, a2);
  lessen(below, column, column, dot3(a0, a1, a2, l0, l1, l2));
  if (column < 1) lessen(below, column, 1, columnTimes(block, 1, l0, l1, l2));
  if (column < 2) lessen(below, column, 2, columnTimes(block, 2, l0, l1, l2));
  setTerm(block, 0, column, l0);
  setTerm(block, 1, column, l1);
  setTerm(block, 2, column, l2);
  for (let other = block, target = below; other < last;) {
    other += at.BLOCK;
    target += at.BLOCK;
    lessen(target, column, 0, columnTimes(other, 0, l0, l1, l2));
    lessen(target, column, 1, columnTimes(other, 1, l0, l1, l2));
    lessen(target, column, 2, columnTimes(other, 2, l0, l1, l2));
  }
}

function poolBlocks(first: usize, width: usize): void {
  const stride = (width + 1) * at.BLOCK;
  const copy = load<usize>(at.BAND_SCRATCH);
  memory.copy(copy, first, width * stride);
  for (let p: usize = 0; p < width; p++) {
    for (let q = p; q < width; q++) {
      const block = first + p * stride + (q - p) * at.BLOCK;
      const mirror = copy + (width - 1 - q) * stride + (q - p) * at.BLOCK;
      for (let i: usize = 0; i < 3; i++) {
        for (let j: usize = p === q ? i : 0; j < 3; j++) {
          const other = p === q ? term(mirror, i, j) : term(mirror, j, i);
          setTerm(block, i, j, add(term(block, i, j), swapLanes(other)));
        }
      }
    }
  }
}

/** Replaces the rows' corrections, which hold the loads, by the displacements under them. */
export function solve(): void {
  const width = load<usize>(at.BAND_WIDTH);
  const slots = load<usize>(at.BAND_SLOTS);
  const stride = (width + 1) * at.BLOCK;
  let slot = load<usize>(at.BAND);
  let node = load<usize>(at.ROWS);
  for (let left = slots; left > 0; left--, slot += stride, node += at.NODE) {
    if (left === width) poolLoads(node, node + (width - 1) * at.NODE);
    const x0 = value(node, 0);
    const x1 = value(node, 1);
    const x2 = value(node, 2);
    const last = slot + min(width, left - 1) * at.BLOCK;
    for (let block = slot, other = node; block < last;) {
      block += at.BLOCK;
      other += at.NODE;
      setValue(other, 0, sub(value(other, 0), columnTimes(block, 0, x0, x1, x2)));
      setValue(other, 1, sub(value(other, 1), columnTimes(block, 1, x0, x1, x2)));
      setValue(other, 2, sub(value(other, 2), columnTimes(block, 2, x0, x1, x2)));
    }
  }
  for (let done: usize = 0; done < slots; done++) {
    slot -= stride;
    node -= at.NODE;
    let x0 = rowTimes(slot, 0, value(node, 0), value(node, 1), value(node, 2));
    let x1 = rowTimes(slot, 1, value(node, 0), value(node, 1), value(node, 2));
    let x2 = rowTimes(slot, 2, value(node, 0), value(node, 1), value(node, 2));
    const reach = min(width, done);
    let other = node + reach * at.NODE;
    for (let block = slot + reach * at.BLOCK; block > slot; block -= at.BLOCK, other -= at.NODE) {
      const y0 = value(other, 0);
      const y1 = value(other, 1);
      const y2 = value(other, 2);
      x0 = sub(x0, rowTimes(block, 0, y0, y1, y2));
      x1 = sub(x1, rowTimes(block, 1, y0, y1, y2));
      x2 = sub(x2, rowTimes(block, 2, y0, y1, y2));
    }
    setValue(node, 0, x0);
    setValue(node, 1, x1);
    setValue(node, 2, x2);
  }
}

function poolLoads(node: usize, mirror: usize): void {
  for (; node <= mirror; node += at.NODE, mirror -= at.NODE) {
    for (let freedom = 0; freedom < 3; freedom++) {
      const sum = add(value(node, freedom), swapLanes(value(mirror, freedom)));
      setValue(node, freedom, sum);
      setValue(mirror, freedom, swapLanes(sum));
    }
  }
}

// @inline
function value(node: usize, freedom: i32): v128 {
  return v128.load(node + (at.ROW_CORRECTION + freedom * at.ROW));
}

// @inline
function setValue(node: usize, freedom: i32, to: v128): void {
  v128.store(node + (at.ROW_CORRECTION + freedom * at.ROW), to);
}
