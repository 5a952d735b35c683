// Steel that has never yielded, and that swings well within its yield strain, is linear. Such a layer sleeps: it is part of
// its section's linear terms, and its branch is made again from its last reversal when it wakes.
import * as at from '../src/kernel/fibreLayout';
import { addForce, addStiffness, lawOf, setQuietRange, strainOf } from './layers';
import { addProduct, all, everyLane, magnitude, mul, sub } from './single';
import { commitBranch, committed, startBranch } from './steel';
import { lastTurn, trailStrain } from './trail';

/** Sums a batch's linear terms anew, so that no rounding builds up in them. */
export function sumLinear(batch: usize): void {
  v128.store(batch, all(-1), at.SUMMED_MARGIN);
  v128.store(batch, all(0), at.LINEAR_FORCE);
  v128.store(batch, all(0), at.LINEAR_MOMENT);
  v128.store(batch, v128.load(batch, at.BATCH_AXIAL_SPRING), at.LINEAR_AXIAL);
  v128.store(batch, all(0), at.LINEAR_COUPLED);
  v128.store(batch, v128.load(batch, at.BATCH_BENDING_SPRING), at.LINEAR_BENDING);
  const end = load<usize>(batch, at.BATCH_LAYERS_END);
  for (let layer = load<usize>(batch, at.BATCH_LAYERS); layer < end; layer += at.LAYER) {
    const law = lawOf(layer);
    if (load<bool>(law, at.STEEL_IS_AWAKE)) continue;
    const offset = v128.load(layer, at.LAYER_OFFSET);
    const volume = v128.load(law, at.STEEL_VOLUME);
    addForce(batch + at.LINEAR_FORCE, offset, mul(volume, v128.load(law, at.STEEL_SHIFT)));
    addStiffness(batch + at.LINEAR_AXIAL, offset, mul(volume, v128.load(law, at.STEEL_MODULUS)));
  }
}

function setAwake(layer: usize, law: usize, isAwake: bool): void {
  store<bool>(law, isAwake, at.STEEL_IS_AWAKE);
  setQuietRange(layer, law);
  sumLinear(load<usize>(layer, at.LAYER_BATCH));
}

// @inline
function within(value: v128, most: v128): v128 {
  return f32x4.le(magnitude(value), most);
}

// @inline
function lineStress(law: usize, strain: v128): v128 {
  return addProduct(v128.load(law, at.STEEL_SHIFT), v128.load(law, at.STEEL_MODULUS), strain);
}

/** If its trial strain has left the range of sleep, lists it as awake, and takes its line out of its section's response. */
// @inline
export function wakeIfStrained(layer: usize, law: usize): void {
  if (load<bool>(law, at.STEEL_IS_AWAKE)) return;
  const strain = strainOf(layer);
  if (everyLane(within(strain, v128.load(law, at.STEEL_QUIET_STRAIN)))) return;
  const batch = load<usize>(layer, at.LAYER_BATCH);
  const offset = v128.load(layer, at.LAYER_OFFSET);
  const volume = f32x4.neg(v128.load(law, at.STEEL_VOLUME));
  addForce(batch + at.BATCH_FORCE, offset, mul(volume, lineStress(law, strain)));
  addStiffness(batch + at.BATCH_AXIAL, offset, mul(volume, v128.load(law, at.STEEL_MODULUS)));

  const start = lastTurn(layer);
  const last = trailStrain(layer, load<usize>(at.TRAIL_LATEST));
  v128.store(layer, last, at.LAYER_LAST_STRAIN);
  const direction = v128.bitselect(all(-1), all(1), f32x4.lt(last, start));
  const yieldStrain = v128.load(law, at.STEEL_YIELD_STRAIN);
  startBranch(law, i32x4.splat(-1), start, lineStress(law, start), direction, yieldStrain, yieldStrain);
  commitBranch(law);
  v128.store(law, lineStress(law, last), at.STEEL_LAST_STRESS);
  v128.store(law, all(-1), at.NEAR_RADIUS);
  setAwake(layer, law, true);

  const entry = load<usize>(at.AWAKE_END);
  store<usize>(entry, layer, at.ENTRY_LAYER);
  store<usize>(entry, law, at.ENTRY_LAW);
  store<usize>(at.AWAKE_END, entry + at.AWAKE_ENTRY);
}

/** Call it on a committed state. Returns whether it went to sleep. */
// @inline
export function sleepIfQuiet(layer: usize, law: usize): bool {
  const strain = v128.load(layer, at.LAYER_LAST_STRAIN);
  const start = committed(law, at.BRANCH_START_STRAIN);
  const quiet = v128.load(law, at.STEEL_QUIET_STRAIN);
  if (!everyLane(v128.and(within(strain, quiet), within(start, quiet)))) return false;
  const yieldStrain = v128.load(law, at.STEEL_YIELD_STRAIN);
  const modulus = v128.load(law, at.STEEL_MODULUS);
  const shift = sub(v128.load(law, at.STEEL_LAST_STRESS), mul(modulus, strain));
  const furthest = f32x4.pmax(committed(law, at.BRANCH_AHEAD), committed(law, at.BRANCH_BEHIND));
  const isWhole = v128.and(
    f32x4.le(furthest, yieldStrain),
    within(shift, mul(all(<f32>at.MOST_SHIFT), mul(modulus, yieldStrain))),
  );
  if (!everyLane(isWhole)) return false;
  v128.store(law, shift, at.STEEL_SHIFT);
  setAwake(layer, law, false);
  return true;
}
