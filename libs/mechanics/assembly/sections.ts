// From the strains and curvatures of the sections, four at a time, to their resultants and tangents.
// The loop over all layers takes the commonest case, and lists the strays for a loop of their own.
import * as at from '../src/kernel/fibreLayout';
import { commitConcrete, correctEnvelope, stiffenConcrete } from './concrete';
import { lawOf, setQuietRange, strainOf } from './layers';
import { add, addProduct, all, everyLane, magnitude, mul, sub } from './single';
import { sleepIfQuiet, sumLinear, wakeIfStrained } from './sleep';
import { commitSteel, respondSteel } from './steel';
import { extendTrail } from './trail';

/** Call it once the memory is filled. */
export function startSections(): void {
  for (let layer = load<usize>(at.LAYERS); layer < load<usize>(at.LAYERS_END); layer += at.LAYER)
    setQuietRange(layer, lawOf(layer));
  for (let batch = load<usize>(at.BATCHES); batch < load<usize>(at.BATCHES_END); batch += at.BATCH)
    sumLinear(batch);
}

export function respondSections(): void {
  store<usize>(at.STRAYS_END, load<usize>(at.STRAYS));
  const batchesEnd = load<usize>(at.BATCHES_END);
  for (let batch = load<usize>(at.BATCHES); batch < batchesEnd; batch += at.BATCH) respondBatch(batch);
  const end = load<usize>(at.STRAYS_END);
  for (let stray = load<usize>(at.STRAYS); stray < end; stray += 4) {
    const layer = load<usize>(stray);
    const law = lawOf(layer);
    correctEnvelope(layer, law);
    wakeIfStrained(layer, law);
  }
  respondSteel();
}

// @inline
function respondBatch(batch: usize): void {
  let stretch = sub(v128.load(batch, at.BATCH_STRAIN), v128.load(batch, at.SUMMED_STRAIN));
  let bend = sub(v128.load(batch, at.BATCH_CURVATURE), v128.load(batch, at.SUMMED_CURVATURE));
  const most = addProduct(magnitude(stretch), magnitude(bend), v128.load(batch, at.BATCH_REACH));
  if (!everyLane(f32x4.lt(most, v128.load(batch, at.SUMMED_MARGIN)))) {
    sumLayers(batch);
    stretch = bend = all(0);
  }
  const axial = v128.load(batch, at.SUMMED_AXIAL);
  const coupled = v128.load(batch, at.SUMMED_COUPLED);
  const bending = v128.load(batch, at.SUMMED_BENDING);
  const force = addProduct(mul(axial, stretch), coupled, bend);
  const moment = addProduct(mul(coupled, stretch), bending, bend);
  v128.store(batch, add(v128.load(batch, at.SUMMED_FORCE), force), at.BATCH_FORCE);
  v128.store(batch, add(v128.load(batch, at.SUMMED_MOMENT), moment), at.BATCH_MOMENT);
  v128.store(batch, axial, at.BATCH_AXIAL);
  v128.store(batch, coupled, at.BATCH_COUPLED);
  v128.store(batch, bending, at.BATCH_BENDING);
}

/** Sums the linear terms, and the concrete as if it were all on its unloading line. */
// @inline
function sumLayers(batch: usize): void {
  const stretch = v128.load(batch, at.BATCH_STRAIN);
  const curvature = v128.load(batch, at.BATCH_CURVATURE);
  let axial = v128.load(batch, at.LINEAR_AXIAL);
  let coupled = v128.load(batch, at.LINEAR_COUPLED);
  let bending = v128.load(batch, at.LINEAR_BENDING);
  let force = addProduct(addProduct(v128.load(batch, at.LINEAR_FORCE), axial, stretch), coupled, curvature);
  let moment = addProduct(
    addProduct(v128.load(batch, at.LINEAR_MOMENT), coupled, stretch),
    bending,
    curvature,
  );
  let margin = all(Infinity);
  const last = load<usize>(batch, at.BATCH_LAYERS_END);
  for (let layer = load<usize>(batch, at.BATCH_LAYERS); layer < last; layer += at.LAYER) {
    const offset = v128.load(layer, at.LAYER_OFFSET);
    const strain = addProduct(stretch, offset, curvature);
    const closed = sub(strain, v128.load(layer, at.LAYER_PLASTIC));
    const stiffness = v128.and(v128.load(layer, at.LAYER_STIFFNESS), f32x4.le(closed, all(0)));
    const lever = mul(stiffness, offset);
    force = addProduct(force, stiffness, closed);
    moment = addProduct(moment, lever, closed);
    axial = add(axial, stiffness);
    coupled = add(coupled, lever);
    bending = addProduct(bending, lever, offset);
    margin = f32x4.pmin(margin, f32x4.pmin(magnitude(closed), quietMargin(layer, strain)));
  }
  v128.store(batch, margin, at.SUMMED_MARGIN);
  v128.store(batch, stretch, at.SUMMED_STRAIN);
  v128.store(batch, curvature, at.SUMMED_CURVATURE);
  v128.store(batch, force, at.SUMMED_FORCE);
  v128.store(batch, moment, at.SUMMED_MOMENT);
  v128.store(batch, axial, at.SUMMED_AXIAL);
  v128.store(batch, coupled, at.SUMMED_COUPLED);
  v128.store(batch, bending, at.SUMMED_BENDING);
  if (i32x4.bitmask(margin)) listStrays(batch);
}

/** Negative outside its quiet range. */
// @inline
function quietMargin(layer: usize, strain: v128): v128 {
  return f32x4.pmin(
    sub(strain, v128.load(layer, at.LAYER_LEAST)),
    sub(v128.load(layer, at.LAYER_MOST), strain),
  );
}

// @inline
function listStrays(batch: usize): void {
  let stray = load<usize>(at.STRAYS_END);
  const last = load<usize>(batch, at.BATCH_LAYERS_END);
  for (let layer = load<usize>(batch, at.BATCH_LAYERS); layer < last; layer += at.LAYER) {
    if (!i32x4.bitmask(quietMargin(layer, strainOf(layer)))) continue;
    store<usize>(stray, layer);
    stray += 4;
  }
  store<usize>(at.STRAYS_END, stray);
}

/** Takes the softening concrete out of the sections' tangents. Call it before they are committed. */
export function dropSoftening(): void {
  const end = load<usize>(at.STRAYS_END);
  for (let stray = load<usize>(at.STRAYS); stray < end; stray += 4)
    stiffenConcrete(load<usize>(stray), lawOf(load<usize>(stray)));
}

export function commitSections(): void {
  const straysEnd = load<usize>(at.STRAYS_END);
  for (let stray = load<usize>(at.STRAYS); stray < straysEnd; stray += 4)
    commitConcrete(load<usize>(stray), lawOf(load<usize>(stray)));

  extendTrail();

  let kept = load<usize>(at.AWAKE);
  const awakeEnd = load<usize>(at.AWAKE_END);
  for (let entry = kept; entry < awakeEnd; entry += at.AWAKE_ENTRY) {
    const law = load<usize>(entry, at.ENTRY_LAW);
    const layer = load<usize>(entry, at.ENTRY_LAYER);
    commitSteel(layer, law);
    if (sleepIfQuiet(layer, law)) continue;
    store<u64>(kept, load<u64>(entry));
    kept += at.AWAKE_ENTRY;
  }
  store<usize>(at.AWAKE_END, kept);
}
