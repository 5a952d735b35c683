// Between the rows and links, which are in single precision by levels, and the band, which is in double precision by halves.
import * as at from '../src/kernel/layout';
import { setTerm } from './block';

// @inline
function pair(low: usize, high: usize): v128 {
  return f64x2.promote_low_f32x4(v128.load32_lane(high, v128.load32_zero(low), 1));
}

// @inline
function rowPair(low: usize, high: usize, freedom: usize, field: usize): v128 {
  return pair(low + (freedom * at.ROW + field), high + (freedom * at.ROW + field));
}

/** The second half runs down the frame, so its joints are transposed. */
// @inline
function copyJointRow(block: usize, low: usize, high: usize, row: usize): void {
  setTerm(block, row, 0, pair(low + 48 * row, high + 16 * row));
  setTerm(block, row, 1, pair(low + (48 * row + 16), high + (16 * row + 48)));
  setTerm(block, row, 2, pair(low + (48 * row + 32), high + (16 * row + 96)));
}

// @inline
function copyJoints(block: usize, pointers: usize): void {
  const low = load<usize>(pointers);
  const high = load<usize>(pointers, 4);
  copyJointRow(block, low, high, 0);
  copyJointRow(block, low, high, 1);
  copyJointRow(block, low, high, 2);
}

/** Copies the assembled stiffness into the band. */
export function fillBand(): void {
  const width = load<usize>(at.BAND_WIDTH);
  let block = load<usize>(at.BAND);
  let slot = load<usize>(at.SLOTS);
  for (let left = load<usize>(at.BAND_SLOTS); left > 0; left--, slot += at.SLOT) {
    const low = load<usize>(slot, at.SLOT_NODES);
    const high = load<usize>(slot, at.SLOT_NODES + 4);
    setTerm(block, 0, 0, rowPair(low, high, 0, at.ROW_DIAGONAL));
    setTerm(block, 0, 1, rowPair(low, high, 0, at.ROW_BESIDE));
    setTerm(block, 1, 1, rowPair(low, high, 1, at.ROW_DIAGONAL));
    setTerm(block, 1, 2, rowPair(low, high, 1, at.ROW_BESIDE));
    setTerm(block, 2, 2, rowPair(low, high, 2, at.ROW_DIAGONAL));
    setTerm(block, 0, 2, rowPair(low, high, 2, at.ROW_BESIDE));
    const upright = block + width * at.BLOCK;
    if (width > 1) copyJoints(block + at.BLOCK, slot + at.SLOT_ACROSS);
    for (let term = block + 2 * at.BLOCK; term < upright; term += 16) v128.store(term, f64x2.splat(0));
    copyJoints(upright, slot + at.SLOT_UPRIGHT);
    block = upright + at.BLOCK;
  }
}

// @inline
export function unknown(slot: usize, freedom: usize): v128 {
  return v128.load(slot + (at.SLOT_UNKNOWNS + 16 * freedom));
}

// @inline
export function setUnknown(slot: usize, freedom: usize, to: v128): void {
  v128.store(slot + (at.SLOT_UNKNOWNS + 16 * freedom), to);
}

/** Sets the slots' unknowns to the unbalanced forces. */
export function takeLoads(): void {
  let slot = load<usize>(at.SLOTS);
  for (let left = load<usize>(at.BAND_SLOTS); left > 0; left--, slot += at.SLOT) {
    const low = load<usize>(slot, at.SLOT_NODES);
    const high = load<usize>(slot, at.SLOT_NODES + 4);
    setUnknown(slot, 0, rowPair(low, high, 0, at.ROW_UNBALANCED));
    setUnknown(slot, 1, rowPair(low, high, 1, at.ROW_UNBALANCED));
    setUnknown(slot, 2, rowPair(low, high, 2, at.ROW_UNBALANCED));
  }
}

/** Keeps a solved unknown, and makes it its rows' correction. */
// @inline
export function setSolved(slot: usize, freedom: usize, to: v128): void {
  setUnknown(slot, freedom, to);
  const both = f32x4.demote_f64x2_zero(to);
  const field = freedom * at.ROW + at.ROW_CORRECTION;
  store<f32>(load<usize>(slot, at.SLOT_NODES) + field, f32x4.extract_lane(both, 0));
  v128.store32_lane(load<usize>(slot, at.SLOT_NODES + 4) + field, both, 1);
}
