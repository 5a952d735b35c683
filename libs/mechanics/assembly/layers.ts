// What the laws of a layer share.
import * as at from '../src/kernel/fibreLayout';
import { add, all, increase, mul } from './single';

// @inline
export function lawOf(layer: usize): usize {
  return load<usize>(layer, at.LAYER_LAW);
}

// @inline
export function strainOf(layer: usize): v128 {
  const batch = load<usize>(layer, at.LAYER_BATCH);
  const bending = mul(v128.load(layer, at.LAYER_OFFSET), v128.load(batch, at.BATCH_CURVATURE));
  return add(v128.load(batch, at.BATCH_STRAIN), bending);
}

/** Call it when the concrete has reached further, or the steel has woken or gone to sleep. */
// @inline
export function setQuietRange(layer: usize, law: usize): void {
  const most = load<bool>(law, at.STEEL_IS_AWAKE)
    ? all(f32.MAX_VALUE)
    : v128.load(law, at.STEEL_QUIET_STRAIN);
  v128.store(layer, f32x4.pmax(v128.load(law, at.CONCRETE_REACHED), f32x4.neg(most)), at.LAYER_LEAST);
  v128.store(layer, most, at.LAYER_MOST);
}

/** Adds a layer's force to the two resultants at an address. */
// @inline
export function addForce(resultants: usize, offset: v128, force: v128): void {
  increase(resultants, force);
  increase(resultants + 16, mul(force, offset));
}

/** Adds a layer's stiffness to the axial, coupled and bending ones at an address. */
// @inline
export function addStiffness(stiffnesses: usize, offset: v128, stiffness: v128): void {
  const lever = mul(stiffness, offset);
  increase(stiffnesses, stiffness);
  increase(stiffnesses + 16, lever);
  increase(stiffnesses + 32, mul(lever, offset));
}
