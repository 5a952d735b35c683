// From the nodes' displacements to the sections' deformations, and from their resultants back to the nodes.
import * as at from '../src/kernel/layout';
import { add, addProduct, mul, sub, sumLanes } from './double';

export function deformSections(): void {
  const end = load<usize>(at.LINKS_END);
  for (let link = load<usize>(at.LINKS); link < end; link += at.LINK) {
    const a = load<usize>(link, at.LINK_FIRST_NODE);
    const b = load<usize>(link, at.LINK_SECOND_NODE);
    const x = sub(displacement(b, 0), displacement(a, 0));
    const y = sub(displacement(b, 1), displacement(a, 1));
    const first = displacement(a, 2);
    const second = displacement(b, 2);
    const last = load<usize>(link, at.LINK_SECTIONS_END);
    let section = load<usize>(link, at.LINK_SECTIONS);
    do {
      const moved = addProduct(mul(weights(section, 0), x), weights(section, 1), y);
      const turned = addProduct(mul(weights(section, 2), first), weights(section, 3), second);
      const deformations = f32x4.demote_f64x2_zero(add(moved, turned));
      const lane = load<usize>(section, at.SECTION_LANE);
      store<f32>(lane, f32x4.extract_lane(deformations, 0), at.BATCH_STRAIN);
      v128.store32_lane(lane, deformations, 1, at.BATCH_CURVATURE);
      section += at.SECTION;
    } while (section < last);
  }
}

/** Adds the sections' resultants to the rows' resistance. */
export function gatherResistance(): void {
  const end = load<usize>(at.LINKS_END);
  for (let link = load<usize>(at.LINKS); link < end; link += at.LINK) {
    let x = f64x2.splat(0);
    let y = x;
    let first = x;
    let second = x;
    const last = load<usize>(link, at.LINK_SECTIONS_END);
    let section = load<usize>(link, at.LINK_SECTIONS);
    do {
      const lane = load<usize>(section, at.SECTION_LANE);
      const force = v128.load32_zero(lane, at.BATCH_FORCE);
      const resultants = f64x2.promote_low_f32x4(v128.load32_lane(lane, force, 1, at.BATCH_MOMENT));
      v128.store(section, resultants, at.SECTION_RESULTANTS);
      x = addProduct(x, weights(section, 0), resultants);
      y = addProduct(y, weights(section, 1), resultants);
      first = addProduct(first, weights(section, 2), resultants);
      second = addProduct(second, weights(section, 3), resultants);
      section += at.SECTION;
    } while (section < last);
    addToNodes(link, at.ROW_RESISTANCE, sumLanes(x), sumLanes(y), sumLanes(first), sumLanes(second));
  }
}

/** Adds the forces along a link's four coordinates to a field of its nodes' rows. */
// @inline
export function addToNodes(link: usize, field: usize, x: f64, y: f64, first: f64, second: f64): void {
  const a = load<usize>(link, at.LINK_FIRST_NODE);
  const b = load<usize>(link, at.LINK_SECOND_NODE);
  increase(a, field, -x);
  increase(a, field + at.ROW, -y);
  increase(a, field + 2 * at.ROW, first);
  increase(b, field, x);
  increase(b, field + at.ROW, y);
  increase(b, field + 2 * at.ROW, second);
}

// @inline
export function increase(address: usize, offset: usize, value: f64): void {
  store<f64>(address + offset, load<f64>(address + offset) + value);
}

// @inline
function displacement(node: usize, freedom: i32): v128 {
  return v128.load64_splat(node + (at.ROW_DISPLACEMENT + freedom * at.ROW));
}

// @inline
function weights(section: usize, coordinate: i32): v128 {
  return v128.load(section + (at.SECTION_WEIGHTS + 16 * coordinate));
}
