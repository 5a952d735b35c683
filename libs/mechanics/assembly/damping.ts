// The damping forces at the rows' velocities.
import * as at from '../src/kernel/layout';
import { add, addProduct, swapLanes } from './double';
import { addToNodes } from './links';
import * as single from './single';

/** Adds Σ f (fᵀ v) over the modes' factors f, which are kept four modes at a time for each row that has mass. */
export function addModalDamping(): void {
  const first = load<usize>(at.MASSES);
  const last = load<usize>(at.MASSES_END);
  const end = load<usize>(at.MODES_END);
  for (let modes = load<usize>(at.MODES); modes < end;) {
    let r0 = f64x2.splat(0);
    let r1 = r0;
    let r2 = r0;
    let r3 = r0;
    for (let mass = first, factors = modes; mass < last; mass += 4, factors += 64) {
      const velocity = v128.load(load<usize>(mass), at.ROW_VELOCITY);
      r0 = addProduct(r0, v128.load(factors), velocity);
      r1 = addProduct(r1, v128.load(factors, 16), velocity);
      r2 = addProduct(r2, v128.load(factors, 32), velocity);
      r3 = addProduct(r3, v128.load(factors, 48), velocity);
    }
    r0 = add(r0, swapLanes(r0));
    r1 = add(r1, swapLanes(r1));
    r2 = add(r2, swapLanes(r2));
    r3 = add(r3, swapLanes(r3));
    for (let mass = first; mass < last; mass += 4, modes += 64) {
      const row = load<usize>(mass);
      let force = addProduct(v128.load(row, at.ROW_DAMPING), v128.load(modes), r0);
      force = addProduct(force, v128.load(modes, 16), r1);
      force = addProduct(force, v128.load(modes, 32), r2);
      v128.store(row, addProduct(force, v128.load(modes, 48), r3), at.ROW_DAMPING);
    }
  }
}

/** Adds Rayleigh's term in the links' damped stiffness. */
export function addStiffnessDamping(): void {
  const factor = load<f64>(at.STIFFNESS_DAMPING);
  if (factor === 0) return;
  const end = load<usize>(at.LINKS_END);
  for (let link = load<usize>(at.LINKS); link < end; link += at.LINK) {
    const a = load<usize>(link, at.LINK_FIRST_NODE) + at.ROW_VELOCITY;
    const b = load<usize>(link, at.LINK_SECOND_NODE) + at.ROW_VELOCITY;
    const matrix = load<usize>(link, at.LINK_MATRICES) + at.MATRIX_DAMPED;
    let force = single.mul(v128.load(matrix), single.all(<f32>(load<f64>(b) - load<f64>(a))));
    force = addRow(force, matrix + 16, load<f64>(b, at.ROW) - load<f64>(a, at.ROW));
    force = addRow(force, matrix + 32, load<f64>(a, 2 * at.ROW));
    force = addRow(force, matrix + 48, load<f64>(b, 2 * at.ROW));
    const x = factor * f32x4.extract_lane(force, 0);
    const y = factor * f32x4.extract_lane(force, 1);
    addToNodes(
      link,
      at.ROW_DAMPING,
      x,
      y,
      factor * f32x4.extract_lane(force, 2),
      factor * f32x4.extract_lane(force, 3),
    );
  }
}

// @inline
function addRow(sum: v128, row: usize, velocity: f64): v128 {
  return single.addProduct(sum, v128.load(row), single.all(<f32>velocity));
}
