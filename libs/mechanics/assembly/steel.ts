// The law of MenegottoPintoFibres, for the layers whose steel is awake. It is worked through in stages short enough for
// the processor to overlap many layers.
import * as at from '../src/kernel/fibreLayout';
import { addForce, addStiffness, strainOf } from './layers';
import { add, addProduct, all, div, everyLane, exp2, log2, magnitude, mul, sub } from './single';

/**
 * Makes the trial branch one that starts from a point, in some lanes, and the committed one in the others.
 * @param ahead The furthest strain so far in its direction, as a magnitude. `behind` is that against it.
 */
// @inline
export function startBranch(
  law: usize,
  lanes: v128,
  strain: v128,
  stress: v128,
  direction: v128,
  ahead: v128,
  behind: v128,
): void {
  const hardening = v128.load(law, at.STEEL_HARDENING);
  const yieldStrain = v128.load(law, at.STEEL_YIELD_STRAIN);
  const elastic = div(stress, v128.load(law, at.STEEL_MODULUS));
  const centre = div(sub(mul(hardening, strain), elastic), sub(all(1), hardening));
  const reach = addProduct(centre, direction, yieldStrain);
  const excursion = magnitude(sub(mul(direction, ahead), add(strain, reach)));
  const cycling = div(excursion, addProduct(excursion, v128.load(law, at.STEEL_C2), yieldStrain));
  const sharpness = mul(v128.load(law, at.STEEL_R0), sub(all(1), mul(v128.load(law, at.STEEL_C1), cycling)));
  write(law, at.BRANCH_DIRECTION, direction, lanes);
  write(law, at.BRANCH_START_STRAIN, strain, lanes);
  write(law, at.BRANCH_START_STRESS, stress, lanes);
  write(law, at.BRANCH_INVERSE_REACH, div(all(1), f32x4.pmax(magnitude(reach), all(1e-15))), lanes);
  write(law, at.BRANCH_SHARPNESS, sharpness, lanes);
  write(law, at.BRANCH_AHEAD, ahead, lanes);
  write(law, at.BRANCH_BEHIND, behind, lanes);
}

// @inline
function write(law: usize, field: i32, value: v128, lanes: v128): void {
  v128.store(law + (at.STEEL_TRIAL_BRANCH + field), v128.bitselect(value, committed(law, field), lanes));
}

// @inline
export function committed(law: usize, field: i32): v128 {
  return v128.load(law + (at.STEEL_BRANCH + field));
}

// @inline
function trial(law: usize, field: i32): v128 {
  return v128.load(law + (at.STEEL_TRIAL_BRANCH + field));
}

// @inline
function keep(law: usize, field: i32): void {
  v128.store(law + (at.STEEL_BRANCH + field), trial(law, field));
}

// @inline
export function commitBranch(law: usize): void {
  keep(law, at.BRANCH_DIRECTION);
  keep(law, at.BRANCH_START_STRAIN);
  keep(law, at.BRANCH_START_STRESS);
  keep(law, at.BRANCH_INVERSE_REACH);
  keep(law, at.BRANCH_SHARPNESS);
  keep(law, at.BRANCH_AHEAD);
  keep(law, at.BRANCH_BEHIND);
  v128.store(law, all(0), at.STEEL_TURNED);
}

/** Gives the lanes that reverse a trial branch from the committed state. */
// @inline
function turn(layer: usize, law: usize, lanes: v128): void {
  const last = v128.load(layer, at.LAYER_LAST_STRAIN);
  const before = committed(law, at.BRANCH_DIRECTION);
  v128.store(law, lanes, at.STEEL_TURNED);
  const behind = f32x4.pmax(committed(law, at.BRANCH_AHEAD), mul(before, last));
  const stress = v128.load(law, at.STEEL_LAST_STRESS);
  startBranch(law, lanes, last, stress, f32x4.neg(before), committed(law, at.BRANCH_BEHIND), behind);
}

// @inline
function addSteel(layer: usize, law: usize, stress: v128, tangent: v128): void {
  const batch = load<usize>(layer, at.LAYER_BATCH);
  const offset = v128.load(layer, at.LAYER_OFFSET);
  const volume = v128.load(law, at.STEEL_VOLUME);
  addForce(batch + at.BATCH_FORCE, offset, mul(volume, stress));
  addStiffness(batch + at.BATCH_AXIAL, offset, mul(volume, tangent));
}

/** Adds the steel that is awake to its sections: from its parabola where that holds, and otherwise from its law. */
export function respondSteel(): void {
  const first = load<usize>(at.KNEES);
  let knee = first;
  const end = load<usize>(at.AWAKE_END);
  for (let entry = load<usize>(at.AWAKE); entry < end; entry += at.AWAKE_ENTRY) {
    const layer = load<usize>(entry, at.ENTRY_LAYER);
    const law = load<usize>(entry, at.ENTRY_LAW);
    const strain = strainOf(layer);
    const move = sub(strain, v128.load(layer, at.LAYER_LAST_STRAIN));
    const reversing = f32x4.lt(mul(move, committed(law, at.BRANCH_DIRECTION)), all(0));
    const turning = v128.xor(reversing, v128.load(law, at.STEEL_TURNED));
    const distance = sub(strain, v128.load(law, at.NEAR_STRAIN));
    if (!everyLane(v128.andnot(f32x4.le(magnitude(distance), v128.load(law, at.NEAR_RADIUS)), turning))) {
      if (i32x4.bitmask(turning)) turn(layer, law, reversing);
      store<u64>(knee, load<u64>(entry));
      knee += at.KNEE;
    } else {
      const bend = mul(distance, v128.load(law, at.NEAR_BEND));
      const secant = add(v128.load(law, at.NEAR_TANGENT), bend);
      addSteel(layer, law, addProduct(v128.load(law, at.NEAR_STRESS), distance, secant), add(secant, bend));
    }
  }
  respondOnKnees(first, knee);
}

/**
 * With r the travel over the reach and R the sharpness, the secant is (1 + r^R)^(−1/R).
 * That is (1 + p)^(−1/R) / max(r, 1) with p = min(r^R, r^−R), which cannot overflow.
 */
function respondOnKnees(first: usize, end: usize): void {
  for (let knee = first; knee < end; knee += at.KNEE) {
    const law = load<usize>(knee, at.ENTRY_LAW);
    const strain = strainOf(load<usize>(knee, at.ENTRY_LAYER));
    const travel = sub(strain, trial(law, at.BRANCH_START_STRAIN));
    const ratio = mul(magnitude(travel), trial(law, at.BRANCH_INVERSE_REACH));
    const exponent = mul(trial(law, at.BRANCH_SHARPNESS), log2(ratio));
    v128.store(law, strain, at.NEAR_STRAIN);
    v128.store(knee, ratio, at.KNEE_RATIO);
    v128.store(knee, f32x4.pmax(v128.or(exponent, all(-0.0)), all(-40)), at.KNEE_EXPONENT);
  }
  for (let knee = first; knee < end; knee += at.KNEE)
    v128.store(knee, exp2(v128.load(knee, at.KNEE_EXPONENT)), at.KNEE_POWER);
  for (let knee = first; knee < end; knee += at.KNEE) {
    const sharpness = trial(load<usize>(knee, at.ENTRY_LAW), at.BRANCH_SHARPNESS);
    const exponent = div(log2(add(all(1), v128.load(knee, at.KNEE_POWER))), sharpness);
    v128.store(knee, sub(all(0), exponent), at.KNEE_EXPONENT);
  }
  for (let knee = first; knee < end; knee += at.KNEE)
    v128.store(knee, exp2(v128.load(knee, at.KNEE_EXPONENT)), at.KNEE_EXPONENT);
  for (let knee = first; knee < end; knee += at.KNEE) fitParabola(knee);
}

/**
 * The parabola holds over 0.25 max(r, 1) / (R + 10) of the reach, and over at most a quarter of the travel.
 * So far the law's third derivative amounts to less than 1e-5 of the modulus times the reach.
 */
// @inline
function fitParabola(knee: usize): void {
  const layer = load<usize>(knee, at.ENTRY_LAYER);
  const law = load<usize>(knee, at.ENTRY_LAW);
  const ratio = v128.load(knee, at.KNEE_RATIO);
  const power = v128.load(knee, at.KNEE_POWER);
  const modulus = v128.load(law, at.STEEL_MODULUS);
  const sharpness = trial(law, at.BRANCH_SHARPNESS);
  const hardened = mul(modulus, v128.load(law, at.STEEL_HARDENING));
  const past = f32x4.pmax(ratio, all(1));
  const secant = mul(div(sub(modulus, hardened), past), v128.load(knee, at.KNEE_EXPONENT));
  const share = div(f32x4.pmax(power, v128.and(all(1), f32x4.lt(ratio, all(1)))), add(all(1), power));
  const slope = mul(secant, share);
  const travel = sub(v128.load(law, at.NEAR_STRAIN), trial(law, at.BRANCH_START_STRAIN));
  const stress = addProduct(trial(law, at.BRANCH_START_STRESS), travel, add(hardened, secant));
  const tangent = add(hardened, slope);
  const bend = div(mul(mul(slope, sub(share, all(1))), add(sharpness, all(1))), add(travel, travel));
  const reach = div(past, mul(add(sharpness, all(10)), trial(law, at.BRANCH_INVERSE_REACH)));
  v128.store(law, mul(all(0.25), f32x4.pmin(reach, magnitude(travel))), at.NEAR_RADIUS);
  v128.store(law, stress, at.NEAR_STRESS);
  v128.store(law, tangent, at.NEAR_TANGENT);
  v128.store(law, v128.and(bend, f32x4.ne(travel, all(0))), at.NEAR_BEND);
  addSteel(layer, law, stress, tangent);
}

// @inline
export function commitSteel(layer: usize, law: usize): void {
  const strain = strainOf(layer);
  v128.store(layer, strain, at.LAYER_LAST_STRAIN);
  const distance = sub(strain, v128.load(law, at.NEAR_STRAIN));
  const secant = addProduct(v128.load(law, at.NEAR_TANGENT), distance, v128.load(law, at.NEAR_BEND));
  v128.store(law, addProduct(v128.load(law, at.NEAR_STRESS), distance, secant), at.STEEL_LAST_STRESS);
  if (i32x4.bitmask(v128.load(law, at.STEEL_TURNED))) commitBranch(law);
}
