// The links' 4 × 4 stiffnesses, and their assembly into the band.
import * as at from '../src/kernel/layout';
import { clearBand } from './band';
import { increase } from './links';
import { addProduct, all, mul } from './single';

const ASSEMBLE = -1;

/** Sets the band to the tangent, plus multiples of the mass, of the initial stiffness and of the damped stiffness. */
export function assemble(mass: f64, initial: f32, damped: f32): void {
  clearBand(mass);
  formTangents(ASSEMBLE, initial, damped);
}

/** Keeps each link's tangent as one of its matrices. */
export function keepTangents(matrix: i32): void {
  formTangents(matrix, 0, 0);
}

// @inline
function formTangents(target: i32, initial: f32, damped: f32): void {
  const plain = initial === 0 && damped === 0;
  const end = load<usize>(at.LINKS_END);
  for (let link = load<usize>(at.LINKS); link < end; link += at.LINK) {
    const matrices = load<usize>(link, at.LINK_MATRICES);
    let k0 = all(0);
    let k1 = k0;
    let k2 = k0;
    let k3 = k0;
    if (!plain) {
      k0 = keptRow(matrices, initial, damped);
      k1 = keptRow(matrices + 16, initial, damped);
      k2 = keptRow(matrices + 32, initial, damped);
      k3 = keptRow(matrices + 48, initial, damped);
    }
    const last = load<usize>(link, at.LINK_SECTIONS_END);
    let section = load<usize>(link, at.LINK_SECTIONS);
    do {
      const lane = load<usize>(section, at.SECTION_LANE);
      const strain = v128.load(section, at.SECTION_STRAIN_WEIGHTS);
      const curvature = v128.load(section, at.SECTION_CURVATURE_WEIGHTS);
      const coupled = v128.load32_splat(lane, at.BATCH_COUPLED);
      const force = addProduct(mul(strain, v128.load32_splat(lane, at.BATCH_AXIAL)), curvature, coupled);
      const moment = addProduct(mul(curvature, v128.load32_splat(lane, at.BATCH_BENDING)), strain, coupled);
      k0 = addToRow(k0, section, 0, force, moment);
      k1 = addToRow(k1, section, 4, force, moment);
      k2 = addToRow(k2, section, 8, force, moment);
      k3 = addToRow(k3, section, 12, force, moment);
      section += at.SECTION;
    } while (section < last);
    if (target === ASSEMBLE) {
      addToBand(link, k0, k1, k2, k3);
    } else {
      v128.store(matrices + target, k0);
      v128.store(matrices + target, k1, 16);
      v128.store(matrices + target, k2, 32);
      v128.store(matrices + target, k3, 48);
    }
  }
}

// @inline
function keptRow(row: usize, initial: f32, damped: f32): v128 {
  const stiffening = mul(all(initial), v128.load(row, at.MATRIX_INITIAL));
  return addProduct(stiffening, all(damped), v128.load(row, at.MATRIX_DAMPED));
}

// @inline
function addToRow(row: v128, section: usize, lane: i32, force: v128, moment: v128): v128 {
  const axial = addProduct(row, force, v128.load32_splat(section + (at.SECTION_STRAIN_WEIGHTS + lane)));
  return addProduct(axial, moment, v128.load32_splat(section + (at.SECTION_CURVATURE_WEIGHTS + lane)));
}

/** In the terms' names, x and y are the second node's movements from the first, and a and b the two rotations. */
// @inline
function addToBand(link: usize, k0: v128, k1: v128, k2: v128, k3: v128): void {
  const xx = <f64>f32x4.extract_lane(k0, 0);
  const xy = <f64>f32x4.extract_lane(k1, 0);
  const xa = <f64>f32x4.extract_lane(k2, 0);
  const xb = <f64>f32x4.extract_lane(k3, 0);
  const yy = <f64>f32x4.extract_lane(k1, 1);
  const ya = <f64>f32x4.extract_lane(k2, 1);
  const yb = <f64>f32x4.extract_lane(k3, 1);
  const aa = <f64>f32x4.extract_lane(k2, 2);
  const ab = <f64>f32x4.extract_lane(k3, 2);
  const bb = <f64>f32x4.extract_lane(k3, 3);
  addUpper(load<usize>(link, at.LINK_FIRST_BLOCK), xx, xy, -xa, yy, -ya, aa);
  addUpper(load<usize>(link, at.LINK_SECOND_BLOCK), xx, xy, xb, yy, yb, bb);
  const joint = load<usize>(link, at.LINK_JOINT_BLOCK);
  addUpper(joint, -xx, -xy, -xb, -yy, -yb, ab);
  increase(joint, 48, -xy);
  increase(joint, 96, xa);
  increase(joint, 112, ya);
}

// @inline
function addUpper(block: usize, k00: f64, k01: f64, k02: f64, k11: f64, k12: f64, k22: f64): void {
  increase(block, 0, k00);
  increase(block, 16, k01);
  increase(block, 32, k02);
  increase(block, 64, k11);
  increase(block, 80, k12);
  increase(block, 128, k22);
}
