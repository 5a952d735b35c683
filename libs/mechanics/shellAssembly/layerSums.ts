// Adds what a layer carries to its section.
import { increase, mul } from '../assembly/single';
import * as at from '../src/shell/layout';

// @inline
export function addLayerForce(layer: usize, row: usize, stress: v128): void {
  const force = mul(stress, v128.load32_splat(layer, at.AREA));
  increase(at.SECTION_FORCES + 16 * row, force);
  increase(at.SECTION_FORCES + 16 * (row + 3), mul(force, v128.load32_splat(layer, at.DEPTH)));
}

export function addLayerStiffness(layer: usize, row: usize, column: usize, modulus: v128): void {
  const depth = v128.load32_splat(layer, at.DEPTH);
  const stiffness = mul(modulus, v128.load32_splat(layer, at.AREA));
  const lever = mul(stiffness, depth);
  const term = at.TANGENT + 16 * (8 * row + column);
  increase(term, stiffness);
  increase(term + 16 * 3, lever);
  increase(term + 16 * 24, lever);
  increase(term + 16 * 27, mul(lever, depth));
}
