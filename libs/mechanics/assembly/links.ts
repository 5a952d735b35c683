// From the nodes' movements to the sections' deformations, and from their resultants back to the nodes.
import * as fibre from '../src/kernel/fibreLayout';
import * as at from '../src/kernel/layout';
import { add, addProduct, all, increase, mul, sub } from './single';

// @inline
export function atSecond(link: usize, field: usize): v128 {
  return v128.load(load<usize>(link, at.LINK_SECOND_NODE) + field);
}

// @inline
export function atFirst(link: usize, isUpright: bool, field: usize): v128 {
  const first = v128.load(load<usize>(link, at.LINK_FIRST_NODE) + field);
  return isUpright ? f32x4.shuffle(first, atSecond(link, field), 3, 4, 5, 6) : first;
}

/** The second node's value less the first's. */
// @inline
export function between(link: usize, isUpright: bool, field: usize): v128 {
  return sub(atSecond(link, field), atFirst(link, isUpright, field));
}

/** Adds to a field of the rows at a link's two ends. */
// @inline
export function addToEnds(
  a: usize,
  b: usize,
  isUpright: bool,
  field: usize,
  first: v128,
  second: v128,
): void {
  increase(a + field, isUpright ? f32x4.shuffle(all(0), first, 1, 2, 3, 4) : first);
  increase(b + field, isUpright ? add(second, f32x4.shuffle(first, all(0), 1, 2, 3, 4)) : second);
}

/** Adds the forces along a link's four coordinates to a field of its nodes' rows. */
// @inline
export function addToNodes(
  link: usize,
  isUpright: bool,
  field: usize,
  x: v128,
  y: v128,
  first: v128,
  second: v128,
): void {
  const a = load<usize>(link, at.LINK_FIRST_NODE);
  const b = load<usize>(link, at.LINK_SECOND_NODE);
  addToEnds(a, b, isUpright, field, sub(all(0), x), x);
  addToEnds(a, b, isUpright, field + at.ROW, sub(all(0), y), y);
  addToEnds(a, b, isUpright, field + 2 * at.ROW, first, second);
}

/** A deformation, from the address of its weights and the link's coordinates. */
// @inline
export function measure(weights: usize, x: v128, y: v128, first: v128, second: v128): v128 {
  const moved = addProduct(mul(v128.load(weights), x), v128.load(weights, 16), y);
  return add(moved, addProduct(mul(v128.load(weights, 32), first), v128.load(weights, 48), second));
}

/** What a section's resultants amount to along one of its link's coordinates. */
// @inline
export function along(section: usize, coordinate: i32, force: v128, moment: v128): v128 {
  const axial = mul(force, v128.load(section + (at.SECTION_STRAIN_WEIGHTS + 16 * coordinate)));
  return addProduct(axial, moment, v128.load(section + (at.SECTION_CURVATURE_WEIGHTS + 16 * coordinate)));
}

// @inline
function deform(link: usize, end: usize, isUpright: bool, share: v128): void {
  for (; link < end; link += at.LINK) {
    const x = between(link, isUpright, at.ROW_CORRECTION);
    const y = between(link, isUpright, at.ROW + at.ROW_CORRECTION);
    const first = atFirst(link, isUpright, 2 * at.ROW + at.ROW_CORRECTION);
    const second = atSecond(link, 2 * at.ROW + at.ROW_CORRECTION);
    const last = load<usize>(link, at.LINK_SECTIONS_END);
    for (let section = load<usize>(link, at.LINK_SECTIONS); section < last; section += at.SECTION) {
      const batch = load<usize>(section, at.SECTION_BATCH);
      const strain = measure(section + at.SECTION_STRAIN_WEIGHTS, x, y, first, second);
      const curvature = measure(section + at.SECTION_CURVATURE_WEIGHTS, x, y, first, second);
      increase(batch + fibre.BATCH_STRAIN, mul(share, strain));
      increase(batch + fibre.BATCH_CURVATURE, mul(share, curvature));
    }
  }
}

/** Adds a share of the rows' corrections to the sections' deformations. */
export function deformSections(share: v128): void {
  deform(load<usize>(at.LINKS), load<usize>(at.UPRIGHT_END), true, share);
  deform(load<usize>(at.UPRIGHT_END), load<usize>(at.LINKS_END), false, share);
}

// @inline
function gather(link: usize, end: usize, isUpright: bool): void {
  for (; link < end; link += at.LINK) {
    let x = all(0);
    let y = x;
    let first = x;
    let second = x;
    const last = load<usize>(link, at.LINK_SECTIONS_END);
    for (let section = load<usize>(link, at.LINK_SECTIONS); section < last; section += at.SECTION) {
      const batch = load<usize>(section, at.SECTION_BATCH);
      const force = v128.load(batch, fibre.BATCH_FORCE);
      const moment = v128.load(batch, fibre.BATCH_MOMENT);
      x = add(x, along(section, 0, force, moment));
      y = add(y, along(section, 1, force, moment));
      first = add(first, along(section, 2, force, moment));
      second = add(second, along(section, 3, force, moment));
    }
    addToNodes(link, isUpright, at.ROW_RESISTANCE, x, y, first, second);
  }
}

/** Adds the sections' resultants to the rows' resistance. */
export function gatherResistance(): void {
  gather(load<usize>(at.LINKS), load<usize>(at.UPRIGHT_END), true);
  gather(load<usize>(at.UPRIGHT_END), load<usize>(at.LINKS_END), false);
}

/** The sum of the squares of the sections' end forces, before any cancel at the nodes. */
export function squaredEndForces(): v128 {
  let squares = all(0);
  for (
    let section = load<usize>(at.SECTIONS);
    section < load<usize>(at.SECTIONS_END);
    section += at.SECTION
  ) {
    const batch = load<usize>(section, at.SECTION_BATCH);
    for (let coordinate = 0; coordinate < 4; coordinate++) {
      const force = along(
        section,
        coordinate,
        v128.load(batch, fibre.BATCH_FORCE),
        v128.load(batch, fibre.BATCH_MOMENT),
      );
      squares = addProduct(squares, force, force);
    }
  }
  return squares;
}

export function commitDeformations(): void {
  const end = load<usize>(at.SECTIONS_END);
  for (let section = load<usize>(at.SECTIONS); section < end; section += at.SECTION) {
    const batch = load<usize>(section, at.SECTION_BATCH);
    v128.store(section, v128.load(batch, fibre.BATCH_STRAIN), at.SECTION_LAST_STRAIN);
    v128.store(section, v128.load(batch, fibre.BATCH_CURVATURE), at.SECTION_LAST_CURVATURE);
  }
}

export function revertDeformations(): void {
  const end = load<usize>(at.SECTIONS_END);
  for (let section = load<usize>(at.SECTIONS); section < end; section += at.SECTION) {
    const batch = load<usize>(section, at.SECTION_BATCH);
    v128.store(batch, v128.load(section, at.SECTION_LAST_STRAIN), fibre.BATCH_STRAIN);
    v128.store(batch, v128.load(section, at.SECTION_LAST_CURVATURE), fibre.BATCH_CURVATURE);
  }
}
