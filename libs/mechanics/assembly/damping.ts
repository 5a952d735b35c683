// The damping forces at the rows' velocities.
import * as at from '../src/kernel/layout';
import { addToNodes, along, atFirst, atSecond, between, measure } from './links';
import { add, addProduct, all, mul } from './single';

/** The sum of its lanes, in each of them. */
// @inline
function spreadSum(a: v128): v128 {
  const halves = add(a, f32x4.shuffle(a, a, 2, 3, 0, 1));
  return add(halves, f32x4.shuffle(halves, halves, 1, 0, 3, 2));
}

/** Adds Σ f (fᵀ v) over the modes' factors f, which are kept four modes at a time for each moving row. */
export function addModalDamping(): void {
  const first = load<usize>(at.MOVING);
  const last = load<usize>(at.MOVING_END);
  const end = load<usize>(at.MODES_END);
  for (let modes = load<usize>(at.MODES); modes < end;) {
    let r0 = all(0);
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
    r0 = spreadSum(r0);
    r1 = spreadSum(r1);
    r2 = spreadSum(r2);
    r3 = spreadSum(r3);
    for (let mass = first; mass < last; mass += 4, modes += 64) {
      const row = load<usize>(mass);
      let force = addProduct(v128.load(row, at.ROW_DAMPING), v128.load(modes), r0);
      force = addProduct(force, v128.load(modes, 16), r1);
      force = addProduct(force, v128.load(modes, 32), r2);
      v128.store(row, addProduct(force, v128.load(modes, 48), r3), at.ROW_DAMPING);
    }
  }
}

/** Adds Rayleigh's term in the sections' damped stiffness. */
export function addStiffnessDamping(): void {
  const factor = load<f32>(at.STIFFNESS_DAMPING);
  if (factor === 0) return;
  damp(load<usize>(at.LINKS), load<usize>(at.UPRIGHT_END), true, all(factor));
  damp(load<usize>(at.UPRIGHT_END), load<usize>(at.LINKS_END), false, all(factor));
}

// @inline
function damp(link: usize, end: usize, isUpright: bool, factor: v128): void {
  for (; link < end; link += at.LINK) {
    const x = between(link, isUpright, at.ROW_VELOCITY);
    const y = between(link, isUpright, at.ROW + at.ROW_VELOCITY);
    const first = atFirst(link, isUpright, 2 * at.ROW + at.ROW_VELOCITY);
    const second = atSecond(link, 2 * at.ROW + at.ROW_VELOCITY);
    let f0 = all(0);
    let f1 = f0;
    let f2 = f0;
    let f3 = f0;
    const last = load<usize>(link, at.LINK_SECTIONS_END);
    for (let section = load<usize>(link, at.LINK_SECTIONS); section < last; section += at.SECTION) {
      const stretching = mul(factor, measure(section + at.SECTION_STRAIN_WEIGHTS, x, y, first, second));
      const bending = mul(factor, measure(section + at.SECTION_CURVATURE_WEIGHTS, x, y, first, second));
      const coupled = v128.load(section, at.SECTION_DAMPED + 16);
      const force = addProduct(mul(coupled, bending), v128.load(section, at.SECTION_DAMPED), stretching);
      const moment = addProduct(
        mul(coupled, stretching),
        v128.load(section, at.SECTION_DAMPED + 32),
        bending,
      );
      f0 = add(f0, along(section, 0, force, moment));
      f1 = add(f1, along(section, 1, force, moment));
      f2 = add(f2, along(section, 2, force, moment));
      f3 = add(f3, along(section, 3, force, moment));
    }
    addToNodes(link, isUpright, at.ROW_DAMPING, f0, f1, f2, f3);
  }
}
