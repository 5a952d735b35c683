// The law of MenegottoPintoFibres, for a layer. Most layers are on the straight start of a branch; the rest are listed
// as knees, and worked through in stages short enough for the processor to overlap many.
import * as at from '../src/kernel/layout';
import { add, addProduct, all, anyOf, div, exp2, log2, mul, sub } from './single';

// @inline
export function reversing(layer: usize, strain: v128): v128 {
  const move = sub(strain, v128.load(layer, at.STEEL_LAST_STRAIN));
  return f32x4.lt(mul(move, v128.load(layer, at.STEEL_BRANCH + at.BRANCH_DIRECTION)), all(0));
}

/** Writes the branches that start from the committed state in the lanes that reverse, and go on in the others. */
// @inline
function turn(layer: usize, lanes: v128): void {
  const branch = layer + at.STEEL_BRANCH;
  const strain = v128.load(layer, at.STEEL_LAST_STRAIN);
  const stress = v128.load(layer, at.STEEL_LAST_STRESS);
  const modulus = v128.load(layer, at.STEEL_MODULUS);
  const hardening = v128.load(layer, at.STEEL_HARDENING);
  const yieldStrain = v128.load(layer, at.STEEL_YIELD_STRAIN);
  const before = v128.load(branch, at.BRANCH_DIRECTION);
  const direction = f32x4.neg(before);
  const ahead = v128.load(branch, at.BRANCH_BEHIND);
  const behind = f32x4.pmax(v128.load(branch, at.BRANCH_AHEAD), mul(before, strain));
  const centre = div(sub(mul(hardening, strain), div(stress, modulus)), sub(all(1), hardening));
  const reach = addProduct(centre, direction, yieldStrain);
  const excursion = f32x4.abs(sub(mul(direction, ahead), add(strain, reach)));
  const cycling = div(excursion, addProduct(excursion, v128.load(layer, at.STEEL_C2), yieldStrain));
  const sharpness = mul(
    v128.load(layer, at.STEEL_R0),
    sub(all(1), mul(v128.load(layer, at.STEEL_C1), cycling)),
  );
  const length = f32x4.pmax(f32x4.abs(reach), all(1e-15));
  const straight = v128.and(mul(length, all(0.5)), f32x4.ge(sharpness, all(<f32>at.SHARP_KNEE)));
  v128.store(layer, lanes, at.STEEL_TURNED);
  write(layer, at.BRANCH_DIRECTION, direction, lanes);
  write(layer, at.BRANCH_START_STRAIN, strain, lanes);
  write(layer, at.BRANCH_START_STRESS, stress, lanes);
  write(layer, at.BRANCH_STRAIGHT, straight, lanes);
  write(layer, at.BRANCH_INVERSE_REACH, div(all(1), length), lanes);
  write(layer, at.BRANCH_SHARPNESS, sharpness, lanes);
  write(layer, at.BRANCH_AHEAD, ahead, lanes);
  write(layer, at.BRANCH_BEHIND, behind, lanes);
}

// @inline
function write(layer: usize, field: i32, value: v128, lanes: v128): void {
  const before = v128.load(layer + (at.STEEL_BRANCH + field));
  v128.store(layer + (at.STEEL_TRIAL_BRANCH + field), v128.bitselect(value, before, lanes));
}

/** Responds as if a branch were straight, and notes it at `knee`. Returns the lanes in which it is not. */
// @inline
export function respondStraight(layer: usize, branch: usize, strain: v128, knee: usize): v128 {
  const modulus = v128.load(layer, at.STEEL_MODULUS);
  const travel = sub(strain, v128.load(branch, at.BRANCH_START_STRAIN));
  v128.store(layer, addProduct(v128.load(branch, at.BRANCH_START_STRESS), modulus, travel), at.STEEL_STRESS);
  v128.store(layer, modulus, at.STEEL_TANGENT);
  store<usize>(knee, layer, at.KNEE_LAYER);
  store<usize>(knee, branch, at.KNEE_BRANCH);
  return f32x4.gt(f32x4.pmax(travel, sub(all(0), travel)), v128.load(branch, at.BRANCH_STRAIGHT));
}

/** Puts the listed layers on their trial branches. Returns the new end of the list of knees. */
export function respondOnTurns(first: usize, end: usize, knee: usize): usize {
  for (let entry = first; entry < end; entry += 4) {
    const layer = load<usize>(entry);
    const strain = v128.load(layer, at.LAYER_STRAIN);
    const lanes = reversing(layer, strain);
    if (v128.any_true(v128.xor(lanes, v128.load(layer, at.STEEL_TURNED)))) turn(layer, lanes);
    knee += anyOf(respondStraight(layer, layer + at.STEEL_TRIAL_BRANCH, strain, knee)) * at.KNEE;
  }
  return knee;
}

/**
 * With r the travel over the reach and R the sharpness, the secant is (1 + r^R)^(−1/R).
 * That is (1 + p)^(−1/R) / max(r, 1) with p = min(r^R, r^−R), which cannot overflow.
 */
export function respondOnKnees(first: usize, end: usize): void {
  for (let knee = first; knee < end; knee += at.KNEE) {
    const branch = load<usize>(knee, at.KNEE_BRANCH);
    const strain = v128.load(load<usize>(knee, at.KNEE_LAYER), at.LAYER_STRAIN);
    const travel = sub(strain, v128.load(branch, at.BRANCH_START_STRAIN));
    const ratio = mul(f32x4.abs(travel), v128.load(branch, at.BRANCH_INVERSE_REACH));
    const exponent = mul(v128.load(branch, at.BRANCH_SHARPNESS), log2(ratio));
    v128.store(knee, ratio, at.KNEE_RATIO);
    v128.store(knee, f32x4.pmax(v128.or(exponent, all(-0.0)), all(-40)), at.KNEE_EXPONENT);
  }
  for (let knee = first; knee < end; knee += at.KNEE)
    v128.store(knee, exp2(v128.load(knee, at.KNEE_EXPONENT)), at.KNEE_POWER);
  for (let knee = first; knee < end; knee += at.KNEE) {
    const sharpness = v128.load(load<usize>(knee, at.KNEE_BRANCH), at.BRANCH_SHARPNESS);
    const exponent = div(log2(add(all(1), v128.load(knee, at.KNEE_POWER))), sharpness);
    v128.store(knee, f32x4.neg(exponent), at.KNEE_EXPONENT);
  }
  for (let knee = first; knee < end; knee += at.KNEE) {
    const layer = load<usize>(knee, at.KNEE_LAYER);
    const branch = load<usize>(knee, at.KNEE_BRANCH);
    const ratio = v128.load(knee, at.KNEE_RATIO);
    const power = v128.load(knee, at.KNEE_POWER);
    const modulus = v128.load(layer, at.STEEL_MODULUS);
    const hardened = mul(modulus, v128.load(layer, at.STEEL_HARDENING));
    const scale = div(sub(modulus, hardened), f32x4.pmax(ratio, all(1)));
    const secant = mul(scale, exp2(v128.load(knee, at.KNEE_EXPONENT)));
    const slope = div(f32x4.pmax(power, v128.and(all(1), f32x4.lt(ratio, all(1)))), add(all(1), power));
    const travel = sub(v128.load(layer, at.LAYER_STRAIN), v128.load(branch, at.BRANCH_START_STRAIN));
    const stress = addProduct(v128.load(branch, at.BRANCH_START_STRESS), travel, add(hardened, secant));
    v128.store(layer, stress, at.STEEL_STRESS);
    v128.store(layer, addProduct(hardened, secant, slope), at.STEEL_TANGENT);
  }
}

/** Commits every layer, of which the listed ones have turned. */
export function commitSteel(turns: usize, turnsEnd: usize): void {
  for (let entry = turns; entry < turnsEnd; entry += 4) {
    const layer = load<usize>(entry);
    for (let field = layer; field < layer + at.BRANCH; field += 32) {
      v128.store(field, v128.load(field, at.STEEL_TRIAL_BRANCH), at.STEEL_BRANCH);
      v128.store(field, v128.load(field, at.STEEL_TRIAL_BRANCH + 16), at.STEEL_BRANCH + 16);
    }
  }
  const end = load<usize>(at.LAYERS_END);
  for (let layer = load<usize>(at.LAYERS); layer < end; layer += at.LAYER) {
    v128.store(layer, v128.load(layer, at.LAYER_STRAIN), at.STEEL_LAST_STRAIN);
    v128.store(layer, v128.load(layer, at.STEEL_STRESS), at.STEEL_LAST_STRESS);
    v128.store(layer, all(0), at.STEEL_TURNED);
  }
}
