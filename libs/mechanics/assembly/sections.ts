// From the strains and curvatures of the sections, four at a time, to their resultants and tangents.
import * as at from '../src/kernel/layout';
import { commitConcrete, envelopeStress, envelopeTangent, onEnvelope } from './concrete';
import { add, addProduct, all, mul, sub } from './single';
import { commitSteel, respondOnKnees, respondStraight } from './steel';

export function respondSections(): void {
  const knees = load<usize>(at.KNEES);
  respondOnKnees(knees, strainLayers(knees));
  sumLayers();
}

export function commitSections(): void {
  const end = load<usize>(at.LAYERS_END);
  for (let layer = load<usize>(at.LAYERS); layer < end; layer += at.LAYER) {
    commitConcrete(layer);
    commitSteel(layer);
  }
}

/** Returns the end of the list of knees. */
function strainLayers(knee: usize): usize {
  const end = load<usize>(at.BATCHES_END);
  for (let batch = load<usize>(at.BATCHES); batch < end; batch += at.BATCH) {
    const axial = v128.load(batch, at.BATCH_STRAIN);
    const curvature = v128.load(batch, at.BATCH_CURVATURE);
    const last = load<usize>(batch, at.BATCH_LAYERS_END);
    for (let layer = load<usize>(batch, at.BATCH_LAYERS); layer < last; layer += at.LAYER) {
      const strain = addProduct(axial, v128.load(layer, at.LAYER_OFFSET), curvature);
      v128.store(layer, strain, at.LAYER_STRAIN);
      knee = respondStraight(layer, strain, knee);
    }
  }
  return knee;
}

function sumLayers(): void {
  const end = load<usize>(at.BATCHES_END);
  for (let batch = load<usize>(at.BATCHES); batch < end; batch += at.BATCH) {
    let axial = v128.load(batch, at.BATCH_AXIAL_SPRING);
    let bending = v128.load(batch, at.BATCH_BENDING_SPRING);
    let coupled = all(0);
    let force = mul(axial, v128.load(batch, at.BATCH_STRAIN));
    let moment = mul(bending, v128.load(batch, at.BATCH_CURVATURE));
    const last = load<usize>(batch, at.BATCH_LAYERS_END);
    for (let layer = load<usize>(batch, at.BATCH_LAYERS); layer < last; layer += at.LAYER) {
      const strain = v128.load(layer, at.LAYER_STRAIN);
      const gap = sub(strain, v128.load(layer, at.CONCRETE_PLASTIC));
      let tangent = v128.and(v128.load(layer, at.CONCRETE_SLOPE), f32x4.le(gap, all(0)));
      let stress = mul(tangent, gap);
      const fresh = onEnvelope(layer, strain);
      if (v128.any_true(fresh)) {
        stress = v128.bitselect(envelopeStress(layer, strain), stress, fresh);
        tangent = v128.bitselect(envelopeTangent(layer, strain), tangent, fresh);
      }
      const concrete = v128.load(layer, at.CONCRETE_VOLUME);
      const steel = v128.load(layer, at.STEEL_VOLUME);
      const offset = v128.load(layer, at.LAYER_OFFSET);
      const carried = addProduct(mul(concrete, stress), steel, v128.load(layer, at.STEEL_STRESS));
      const stiffness = addProduct(mul(concrete, tangent), steel, v128.load(layer, at.STEEL_TANGENT));
      const lever = mul(stiffness, offset);
      force = add(force, carried);
      moment = addProduct(moment, carried, offset);
      axial = add(axial, stiffness);
      coupled = add(coupled, lever);
      bending = addProduct(bending, lever, offset);
    }
    v128.store(batch, force, at.BATCH_FORCE);
    v128.store(batch, moment, at.BATCH_MOMENT);
    v128.store(batch, axial, at.BATCH_AXIAL);
    v128.store(batch, coupled, at.BATCH_COUPLED);
    v128.store(batch, bending, at.BATCH_BENDING);
  }
}
