// From the strains and curvatures of the sections, four at a time, to their resultants and tangents.
// The loops over all layers take the commonest case, and list the exceptions for loops of their own.
import * as at from '../src/kernel/layout';
import {
  commitConcrete,
  envelopeStress,
  envelopeTangent,
  lineStrain,
  lineTangent,
  onEnvelope,
} from './concrete';
import { add, addProduct, all, anyOf, mul, sub } from './single';
import { commitSteel, respondOnKnees, respondOnTurns, respondStraight, reversing } from './steel';

// Where the lists ended at the last response.
let turnsEnd: usize = 0;
let envelopesEnd: usize = 0;

export function respondSections(): void {
  const knees = load<usize>(at.KNEES);
  const kneesEnd = strainLayers(knees);
  respondOnKnees(knees, respondOnTurns(load<usize>(at.TURNS), turnsEnd, kneesEnd));
  sumLayers();
  correctEnvelopes();
}

export function commitSections(): void {
  commitSteel(load<usize>(at.TURNS), turnsEnd);
  for (let entry = load<usize>(at.ENVELOPES); entry < envelopesEnd; entry += 8)
    commitConcrete(load<usize>(entry));
}

/** Returns the end of the list of knees. */
function strainLayers(knee: usize): usize {
  let turn = load<usize>(at.TURNS);
  const end = load<usize>(at.BATCHES_END);
  for (let batch = load<usize>(at.BATCHES); batch < end; batch += at.BATCH) {
    const axial = v128.load(batch, at.BATCH_STRAIN);
    const curvature = v128.load(batch, at.BATCH_CURVATURE);
    const last = load<usize>(batch, at.BATCH_LAYERS_END);
    for (let layer = load<usize>(batch, at.BATCH_LAYERS); layer < last; layer += at.LAYER) {
      const strain = addProduct(axial, v128.load(layer, at.LAYER_OFFSET), curvature);
      const turns = anyOf(reversing(layer, strain));
      const curves = anyOf(respondStraight(layer, layer + at.STEEL_BRANCH, strain, knee));
      v128.store(layer, strain, at.LAYER_STRAIN);
      store<usize>(turn, layer);
      turn += turns * 4;
      knee += (curves & ~turns) * at.KNEE;
    }
  }
  turnsEnd = turn;
  return knee;
}

/** Sums as if all concrete were on its unloading line. */
function sumLayers(): void {
  let entry = load<usize>(at.ENVELOPES);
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
      const beyond = lineStrain(layer, strain);
      const concrete = mul(lineTangent(layer, beyond), v128.load(layer, at.CONCRETE_VOLUME));
      const steel = v128.load(layer, at.STEEL_VOLUME);
      const offset = v128.load(layer, at.LAYER_OFFSET);
      const carried = addProduct(mul(concrete, beyond), steel, v128.load(layer, at.STEEL_STRESS));
      const stiffness = addProduct(concrete, steel, v128.load(layer, at.STEEL_TANGENT));
      const lever = mul(stiffness, offset);
      force = add(force, carried);
      moment = addProduct(moment, carried, offset);
      axial = add(axial, stiffness);
      coupled = add(coupled, lever);
      bending = addProduct(bending, lever, offset);
      if (i32x4.bitmask(onEnvelope(layer, strain))) {
        store<usize>(entry, layer);
        store<usize>(entry, batch, 4);
        entry += 8;
      }
    }
    v128.store(batch, force, at.BATCH_FORCE);
    v128.store(batch, moment, at.BATCH_MOMENT);
    v128.store(batch, axial, at.BATCH_AXIAL);
    v128.store(batch, coupled, at.BATCH_COUPLED);
    v128.store(batch, bending, at.BATCH_BENDING);
  }
  envelopesEnd = entry;
}

/** Adds what the envelope differs by from the unloading line. */
function correctEnvelopes(): void {
  for (let entry = load<usize>(at.ENVELOPES); entry < envelopesEnd; entry += 8) {
    const layer = load<usize>(entry);
    const batch = load<usize>(entry, 4);
    const strain = v128.load(layer, at.LAYER_STRAIN);
    const offset = v128.load(layer, at.LAYER_OFFSET);
    const volume = v128.and(v128.load(layer, at.CONCRETE_VOLUME), onEnvelope(layer, strain));
    const beyond = lineStrain(layer, strain);
    const slope = lineTangent(layer, beyond);
    const carried = mul(volume, sub(envelopeStress(layer, strain), mul(slope, beyond)));
    const stiffness = mul(volume, sub(envelopeTangent(layer, strain), slope));
    increase(batch + at.BATCH_FORCE, carried);
    increase(batch + at.BATCH_MOMENT, mul(carried, offset));
    stiffen(batch, offset, stiffness);
  }
}

/** Takes the softening concrete out of the sections' tangents. Call it before they are committed. */
export function dropSoftening(): void {
  for (let entry = load<usize>(at.ENVELOPES); entry < envelopesEnd; entry += 8) {
    const layer = load<usize>(entry);
    const strain = v128.load(layer, at.LAYER_STRAIN);
    const volume = v128.and(v128.load(layer, at.CONCRETE_VOLUME), onEnvelope(layer, strain));
    const softening = f32x4.pmax(f32x4.neg(envelopeTangent(layer, strain)), all(0));
    stiffen(load<usize>(entry, 4), v128.load(layer, at.LAYER_OFFSET), mul(volume, softening));
  }
}

// @inline
function stiffen(batch: usize, offset: v128, stiffness: v128): void {
  increase(batch + at.BATCH_AXIAL, stiffness);
  increase(batch + at.BATCH_COUPLED, mul(stiffness, offset));
  increase(batch + at.BATCH_BENDING, mul(mul(stiffness, offset), offset));
}

// @inline
function increase(address: usize, value: v128): void {
  v128.store(address, add(v128.load(address), value));
}
