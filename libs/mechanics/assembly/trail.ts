// Steel that wakes needs the strain at which it last reversed. To follow that in every step would cost as much as the
// concrete does, so the sections' deformations are kept instead, and searched backward when they are needed.
import * as at from '../src/kernel/fibreLayout';
import { lawOf } from './layers';
import { addProduct, all, mul, sub } from './single';

/** A layer's strain in an entry of the trail. */
// @inline
export function trailStrain(layer: usize, entry: usize): v128 {
  const place = entry + load<usize>(load<usize>(layer, at.LAYER_BATCH), at.BATCH_TRAIL);
  return addProduct(v128.load(place), v128.load(layer, at.LAYER_OFFSET), v128.load(place, 16));
}

/** The committed strain at which a layer last reversed, or zero if it never has. */
export function lastTurn(layer: usize): v128 {
  const first = load<usize>(at.TRAIL);
  const stride = load<usize>(at.TRAIL_ENTRY);
  let entry = load<usize>(at.TRAIL_LATEST);
  let later = trailStrain(layer, entry);
  let heading = all(0);
  let turn = v128.load(layer, at.LAYER_TURN_STRAIN);
  let sought = f32x4.gt(v128.load(lawOf(layer), at.STEEL_VOLUME), all(0));
  for (; i32x4.bitmask(sought); entry -= stride) {
    const earlier =
      entry > first ? trailStrain(layer, entry - stride) : v128.load(layer, at.LAYER_TURN_STRAIN);
    const move = sub(later, earlier);
    const reverses = v128.and(sought, f32x4.lt(mul(move, heading), all(0)));
    turn = v128.bitselect(later, turn, reverses);
    sought = v128.xor(sought, reverses);
    heading = v128.bitselect(move, heading, f32x4.eq(heading, all(0)));
    later = earlier;
    if (entry === first) break;
  }
  return turn;
}

/** Adds the trial deformations to the trail. When that is full, it starts again from its latest entry. */
export function extendTrail(): void {
  const stride = load<usize>(at.TRAIL_ENTRY);
  let latest = load<usize>(at.TRAIL_LATEST);
  if (latest + stride === load<usize>(at.TRAIL_END)) {
    for (let layer = load<usize>(at.LAYERS); layer < load<usize>(at.LAYERS_END); layer += at.LAYER)
      v128.store(layer, lastTurn(layer), at.LAYER_TURN_STRAIN);
    memory.copy(load<usize>(at.TRAIL), latest, stride);
    latest = load<usize>(at.TRAIL);
  }
  store<usize>(at.TRAIL_LATEST, (latest += stride));
  const end = load<usize>(at.BATCHES_END);
  for (let batch = load<usize>(at.BATCHES); batch < end; batch += at.BATCH) {
    if (load<usize>(batch, at.BATCH_LAYERS) === load<usize>(batch, at.BATCH_LAYERS_END)) continue;
    const place = latest + load<usize>(batch, at.BATCH_TRAIL);
    v128.store(place, v128.load(batch, at.BATCH_STRAIN));
    v128.store(place, v128.load(batch, at.BATCH_CURVATURE), 16);
  }
}
