// A symmetric band of 3 × 3 blocks, factorised as L D Lᵀ from both ends at once, one end in each lane.
// A slot is a node's diagonal block and the `width` blocks to its right. The lanes meet in the last `width` slots,
// which hold the same nodes in opposite orders. There they pool what they have, and both solve for those nodes.
import * as at from '../src/kernel/layout';
import { columnTimes, symmetricTimes, invert, lessen, rowTimes, setColumn, setTerm, term } from './block';
import { add, dot3, sub, swapLanes } from './double';
import { fillBand, setSolved, setUnknown, takeLoads, unknown } from './slots';

/** Takes the assembled stiffness. Returns false, and stops, if that is not positive definite. */
export function factorise(): bool {
  fillBand();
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
  let a0 = term(block, 0, 0);
  let a1 = term(block, 1, 0);
  let a2 = term(block, 2, 0);
  const l00 = symmetricTimes(inverse, 0, a0, a1, a2);
  const l10 = symmetricTimes(inverse, 1, a0, a1, a2);
  const l20 = symmetricTimes(inverse, 2, a0, a1, a2);
  const d00 = dot3(a0, a1, a2, l00, l10, l20);
  a0 = term(block, 0, 1);
  a1 = term(block, 1, 1);
  a2 = term(block, 2, 1);
  const l01 = symmetricTimes(inverse, 0, a0, a1, a2);
  const l11 = symmetricTimes(inverse, 1, a0, a1, a2);
  const l21 = symmetricTimes(inverse, 2, a0, a1, a2);
  lessen(below, 0, 0, d00);
  lessen(below, 0, 1, dot3(a0, a1, a2, l00, l10, l20));
  lessen(below, 1, 1, dot3(a0, a1, a2, l01, l11, l21));
  a0 = term(block, 0, 2);
  a1 = term(block, 1, 2);
  a2 = term(block, 2, 2);
  const l02 = symmetricTimes(inverse, 0, a0, a1, a2);
  const l12 = symmetricTimes(inverse, 1, a0, a1, a2);
  const l22 = symmetricTimes(inverse, 2, a0, a1, a2);
  lessen(below, 0, 2, dot3(a0, a1, a2, l00, l10, l20));
  lessen(below, 1, 2, dot3(a0, a1, a2, l01, l11, l21));
  lessen(below, 2, 2, dot3(a0, a1, a2, l02, l12, l22));
  setColumn(block, 0, l00, l10, l20);
  setColumn(block, 1, l01, l11, l21);
  setColumn(block, 2, l02, l12, l22);
  for (
    let other = block + at.BLOCK, target = below + at.BLOCK;
    other <= last;
    other += at.BLOCK, target += at.BLOCK
  ) {
    a0 = term(other, 0, 0);
    a1 = term(other, 1, 0);
    a2 = term(other, 2, 0);
    lessen(target, 0, 0, dot3(a0, a1, a2, l00, l10, l20));
    lessen(target, 1, 0, dot3(a0, a1, a2, l01, l11, l21));
    lessen(target, 2, 0, dot3(a0, a1, a2, l02, l12, l22));
    a0 = term(other, 0, 1);
    a1 = term(other, 1, 1);
    a2 = term(other, 2, 1);
    lessen(target, 0, 1, dot3(a0, a1, a2, l00, l10, l20));
    lessen(target, 1, 1, dot3(a0, a1, a2, l01, l11, l21));
    lessen(target, 2, 1, dot3(a0, a1, a2, l02, l12, l22));
    a0 = term(other, 0, 2);
    a1 = term(other, 1, 2);
    a2 = term(other, 2, 2);
    lessen(target, 0, 2, dot3(a0, a1, a2, l00, l10, l20));
    lessen(target, 1, 2, dot3(a0, a1, a2, l01, l11, l21));
    lessen(target, 2, 2, dot3(a0, a1, a2, l02, l12, l22));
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

/** Sets the rows' corrections to the displacements under their unbalanced forces. */
export function solve(): void {
  const width = load<usize>(at.BAND_WIDTH);
  const slots = load<usize>(at.BAND_SLOTS);
  const stride = (width + 1) * at.BLOCK;
  let blocks = load<usize>(at.BAND);
  let slot = load<usize>(at.SLOTS);
  takeLoads();
  // What a slot passes to its neighbour stays in registers, since each waits for the one before.
  let x0 = f64x2.splat(0);
  let x1 = x0;
  let x2 = x0;
  for (let left = slots; left > 0; left--, blocks += stride, slot += at.SLOT) {
    x0 = sub(unknown(slot, 0), x0);
    x1 = sub(unknown(slot, 1), x1);
    x2 = sub(unknown(slot, 2), x2);
    if (left === width) {
      setUnknowns(slot, x0, x1, x2);
      poolLoads(slot, slot + (width - 1) * at.SLOT);
      x0 = unknown(slot, 0);
      x1 = unknown(slot, 1);
      x2 = unknown(slot, 2);
    }
    const y0 = columnTimes(blocks + at.BLOCK, 0, x0, x1, x2);
    const y1 = columnTimes(blocks + at.BLOCK, 1, x0, x1, x2);
    const y2 = columnTimes(blocks + at.BLOCK, 2, x0, x1, x2);
    const last = blocks + min(width, left - 1) * at.BLOCK;
    for (
      let block = blocks + 2 * at.BLOCK, other = slot + 2 * at.SLOT;
      block <= last;
      block += at.BLOCK, other += at.SLOT
    ) {
      setUnknown(other, 0, sub(unknown(other, 0), columnTimes(block, 0, x0, x1, x2)));
      setUnknown(other, 1, sub(unknown(other, 1), columnTimes(block, 1, x0, x1, x2)));
      setUnknown(other, 2, sub(unknown(other, 2), columnTimes(block, 2, x0, x1, x2)));
    }
    setUnknowns(
      slot,
      symmetricTimes(blocks, 0, x0, x1, x2),
      symmetricTimes(blocks, 1, x0, x1, x2),
      symmetricTimes(blocks, 2, x0, x1, x2),
    );
    x0 = y0;
    x1 = y1;
    x2 = y2;
  }
  x0 = x1 = x2 = f64x2.splat(0);
  for (let done: usize = 0; done < slots; done++) {
    blocks -= stride;
    slot -= at.SLOT;
    let z0 = unknown(slot, 0);
    let z1 = unknown(slot, 1);
    let z2 = unknown(slot, 2);
    const last = blocks + min(width, done) * at.BLOCK;
    for (
      let block = blocks + 2 * at.BLOCK, other = slot + 2 * at.SLOT;
      block <= last;
      block += at.BLOCK, other += at.SLOT
    ) {
      const y0 = unknown(other, 0);
      const y1 = unknown(other, 1);
      const y2 = unknown(other, 2);
      z0 = sub(z0, rowTimes(block, 0, y0, y1, y2));
      z1 = sub(z1, rowTimes(block, 1, y0, y1, y2));
      z2 = sub(z2, rowTimes(block, 2, y0, y1, y2));
    }
    z0 = sub(z0, rowTimes(blocks + at.BLOCK, 0, x0, x1, x2));
    z1 = sub(z1, rowTimes(blocks + at.BLOCK, 1, x0, x1, x2));
    x2 = sub(z2, rowTimes(blocks + at.BLOCK, 2, x0, x1, x2));
    x0 = z0;
    x1 = z1;
    setSolved(slot, 0, x0);
    setSolved(slot, 1, x1);
    setSolved(slot, 2, x2);
  }
}

// @inline
function setUnknowns(slot: usize, x0: v128, x1: v128, x2: v128): void {
  setUnknown(slot, 0, x0);
  setUnknown(slot, 1, x1);
  setUnknown(slot, 2, x2);
}

function poolLoads(slot: usize, mirror: usize): void {
  for (; slot <= mirror; slot += at.SLOT, mirror -= at.SLOT) {
    for (let freedom: usize = 0; freedom < 3; freedom++) {
      const sum = add(unknown(slot, freedom), swapLanes(unknown(mirror, freedom)));
      setUnknown(slot, freedom, sum);
      setUnknown(mirror, freedom, swapLanes(sum));
    }
  }
}
