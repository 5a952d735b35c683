// The links' 4 × 4 stiffnesses, as the terms of their nodes and of their joints.
import * as fibre from '../src/kernel/fibreLayout';
import * as at from '../src/kernel/layout';
import { addToEnds, along } from './links';
import { add, addProduct, all, mul, sub } from './single';

/** Forms the tangent, plus multiples of the mass, of the initial stiffness and of the damped stiffness. */
export function assemble(mass: f32, initial: f32, damped: f32): void {
  const end = load<usize>(at.ROWS_END);
  for (let row = load<usize>(at.ROWS); row < end; row += at.ROW) {
    const diagonal = addProduct(v128.load(row, at.ROW_SUPPORT), all(mass), v128.load(row, at.ROW_MASS));
    v128.store(row, diagonal, at.ROW_DIAGONAL);
    v128.store(row, all(0), at.ROW_BESIDE);
  }
  addLinks(load<usize>(at.LINKS), load<usize>(at.UPRIGHT_END), true, initial, damped);
  addLinks(load<usize>(at.UPRIGHT_END), load<usize>(at.LINKS_END), false, initial, damped);
}

/** Copies each section's tangent to one of its two kept ones. */
export function keepTangents(field: usize): void {
  const end = load<usize>(at.SECTIONS_END);
  for (let section = load<usize>(at.SECTIONS); section < end; section += at.SECTION) {
    const tangent = load<usize>(section, at.SECTION_BATCH) + fibre.BATCH_AXIAL;
    for (let i: usize = 0; i < 48; i += 16) v128.store(section + field + i, v128.load(tangent + i));
  }
}

// @inline
function withKept(tangent: v128, kept: usize, initial: f32, damped: f32): v128 {
  const stiffened = addProduct(tangent, all(initial), v128.load(kept, at.SECTION_INITIAL));
  return addProduct(stiffened, all(damped), v128.load(kept, at.SECTION_DAMPED));
}

// @inline
function springTerm(link: usize, term: i32, factor: v128): v128 {
  return mul(factor, v128.load(link + (at.LINK_SPRINGS + 16 * term)));
}

/** In the terms' names, x and y are the second node's movements from the first, and a and b the two rotations. */
// @inline
function addLinks(link: usize, end: usize, isUpright: bool, initial: f32, damped: f32): void {
  const isPlain = initial === 0 && damped === 0;
  const springs = all(1 + initial + damped);
  for (; link < end; link += at.LINK) {
    let xx = springTerm(link, 0, springs);
    let xy = springTerm(link, 1, springs);
    let xa = springTerm(link, 2, springs);
    let xb = springTerm(link, 3, springs);
    let yy = springTerm(link, 4, springs);
    let ya = springTerm(link, 5, springs);
    let yb = springTerm(link, 6, springs);
    let aa = springTerm(link, 7, springs);
    let ab = springTerm(link, 8, springs);
    let bb = springTerm(link, 9, springs);
    const last = load<usize>(link, at.LINK_FIBRES_END);
    for (let section = load<usize>(link, at.LINK_SECTIONS); section < last; section += at.SECTION) {
      const batch = load<usize>(section, at.SECTION_BATCH);
      let axial = v128.load(batch, fibre.BATCH_AXIAL);
      let coupled = v128.load(batch, fibre.BATCH_COUPLED);
      let bending = v128.load(batch, fibre.BATCH_BENDING);
      if (!isPlain) {
        axial = withKept(axial, section, initial, damped);
        coupled = withKept(coupled, section + 16, initial, damped);
        bending = withKept(bending, section + 32, initial, damped);
      }
      let force = along(section, 0, axial, coupled);
      let moment = along(section, 0, coupled, bending);
      xx = add(xx, along(section, 0, force, moment));
      xy = add(xy, along(section, 1, force, moment));
      xa = add(xa, along(section, 2, force, moment));
      xb = add(xb, along(section, 3, force, moment));
      force = along(section, 1, axial, coupled);
      moment = along(section, 1, coupled, bending);
      yy = add(yy, along(section, 1, force, moment));
      ya = add(ya, along(section, 2, force, moment));
      yb = add(yb, along(section, 3, force, moment));
      force = along(section, 2, axial, coupled);
      moment = along(section, 2, coupled, bending);
      aa = add(aa, along(section, 2, force, moment));
      ab = add(ab, along(section, 3, force, moment));
      bb = add(bb, along(section, 3, along(section, 3, axial, coupled), along(section, 3, coupled, bending)));
    }
    const a = load<usize>(link, at.LINK_FIRST_NODE);
    const b = load<usize>(link, at.LINK_SECOND_NODE);
    addToEnds(a, b, isUpright, at.ROW_DIAGONAL, xx, xx);
    addToEnds(a, b, isUpright, at.ROW_BESIDE, xy, xy);
    addToEnds(a, b, isUpright, at.ROW + at.ROW_DIAGONAL, yy, yy);
    addToEnds(a, b, isUpright, at.ROW + at.ROW_BESIDE, sub(all(0), ya), yb);
    addToEnds(a, b, isUpright, 2 * at.ROW + at.ROW_DIAGONAL, aa, bb);
    addToEnds(a, b, isUpright, 2 * at.ROW + at.ROW_BESIDE, sub(all(0), xa), xb);
    setJointRow(link, 0, sub(all(0), xx), sub(all(0), xy), sub(all(0), xb));
    setJointRow(link, 1, sub(all(0), xy), sub(all(0), yy), sub(all(0), yb));
    setJointRow(link, 2, xa, ya, ab);
  }
}

// @inline
function setJointRow(link: usize, row: i32, x: v128, y: v128, rotation: v128): void {
  v128.store(link + (at.LINK_JOINT + 48 * row), x);
  v128.store(link + (at.LINK_JOINT + 48 * row + 16), y);
  v128.store(link + (at.LINK_JOINT + 48 * row + 32), rotation);
}
