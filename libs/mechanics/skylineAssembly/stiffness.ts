// Assembles the matrix of the iterations, in single precision.
import { addProduct, all, mul } from '../assembly/single';
import { BATCH_AXIAL, BATCH_BENDING, BATCH_COUPLED } from '../src/kernel/fibreLayout';
import * as at from '../src/skyline/layout';

/** Copies the present tangents to a field of the groups. */
export function keepTangents(field: usize): void {
  const end = load<usize>(at.GROUPS_END);
  for (let group = load<usize>(at.GROUPS); group < end; group += at.GROUP) {
    const batch = load<usize>(group, at.GROUP_BATCH);
    v128.store(group + field, v128.load(batch, BATCH_AXIAL));
    v128.store(group + field, v128.load(batch, BATCH_COUPLED), 16);
    v128.store(group + field, v128.load(batch, BATCH_BENDING), 32);
  }
}

// @inline
function increase(slot: usize, value: f32): void {
  store<f32>(slot, load<f32>(slot) + value);
}

// @inline
function blend(tangent: v128, kept: usize, initial: v128, damped: v128): v128 {
  const stiffened = addProduct(tangent, initial, v128.load(kept, at.GROUP_INITIAL));
  return addProduct(stiffened, damped, v128.load(kept, at.GROUP_DAMPED));
}

/** The tangent, plus multiples of the mass, of the sections' initial stiffness, and of the stiffness that is damped. */
export function assemble(mass: f64, initialShare: f32, dampedShare: f32): void {
  const initial = all(initialShare);
  const damped = all(dampedShare);
  const scale = all(1 + dampedShare);
  const matrixEnd = load<usize>(at.MATRIX_END);
  let springs = load<usize>(at.SPRING_MATRIX);
  for (let block = load<usize>(at.MATRIX); block < matrixEnd; block += at.BLOCK, springs += at.BLOCK) {
    v128.store(block, mul(scale, v128.load(springs)));
    v128.store(block, mul(scale, v128.load(springs, 16)), 16);
    v128.store(block, mul(scale, v128.load(springs, 32)), 32);
    v128.store(block, mul(scale, v128.load(springs, 48)), 48);
  }
  const massesEnd = load<usize>(at.MASSES_END);
  for (let entry = load<usize>(at.MASSES); entry < massesEnd; entry += at.MASS) {
    const own = load<f64>(load<usize>(entry, at.MASS_ROW), at.ROW_MASS);
    increase(load<usize>(entry, at.MASS_DIAGONAL), <f32>(mass * own));
  }
  const groupsEnd = load<usize>(at.GROUPS_END);
  for (let group = load<usize>(at.GROUPS); group < groupsEnd; group += at.GROUP) {
    const batch = load<usize>(group, at.GROUP_BATCH);
    const axial = blend(v128.load(batch, BATCH_AXIAL), group, initial, damped);
    const coupled = blend(v128.load(batch, BATCH_COUPLED), group + 16, initial, damped);
    const bending = blend(v128.load(batch, BATCH_BENDING), group + 32, initial, damped);
    const end = load<usize>(group, at.GROUP_ENTRIES_END);
    for (let entry = load<usize>(group, at.GROUP_ENTRIES); entry < end; entry += at.ENTRY) {
      let sum = mul(axial, v128.load(entry, at.ENTRY_AXIAL));
      sum = addProduct(sum, coupled, v128.load(entry, at.ENTRY_COUPLED));
      sum = addProduct(sum, bending, v128.load(entry, at.ENTRY_BENDING));
      increase(load<usize>(entry, at.ENTRY_SLOTS), f32x4.extract_lane(sum, 0));
      increase(load<usize>(entry, at.ENTRY_SLOTS + 4), f32x4.extract_lane(sum, 1));
      increase(load<usize>(entry, at.ENTRY_SLOTS + 8), f32x4.extract_lane(sum, 2));
      increase(load<usize>(entry, at.ENTRY_SLOTS + 12), f32x4.extract_lane(sum, 3));
    }
  }
}
