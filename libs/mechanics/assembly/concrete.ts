// The law of KentParkFibres, for a layer. Strains and stresses are negative in compression.
import * as at from '../src/kernel/fibreLayout';
import { addForce, addStiffness, setQuietRange, strainOf } from './layers';
import { add, addProduct, all, div, mul, sub } from './single';

// @inline
function onEnvelope(law: usize, strain: v128): v128 {
  return f32x4.lt(strain, v128.load(law, at.CONCRETE_REACHED));
}

// @inline
function envelopeStress(law: usize, strain: v128): v128 {
  const peakStrain = v128.load(law, at.CONCRETE_PEAK_STRAIN);
  const shortening = f32x4.pmin(f32x4.neg(strain), v128.load(law, at.CONCRETE_RESIDUAL_STRAIN));
  const rise = f32x4.pmin(shortening, peakStrain);
  const eta = div(rise, peakStrain);
  const parabola = mul(v128.load(law, at.CONCRETE_STRENGTH), mul(eta, sub(eta, all(2))));
  return addProduct(parabola, v128.load(law, at.CONCRETE_SOFTENING), sub(rise, shortening));
}

// @inline
function initialModulus(law: usize): v128 {
  return div(mul(all(2), v128.load(law, at.CONCRETE_STRENGTH)), v128.load(law, at.CONCRETE_PEAK_STRAIN));
}

// @inline
function envelopeTangent(law: usize, strain: v128): v128 {
  const short = add(all(1), div(strain, v128.load(law, at.CONCRETE_PEAK_STRAIN)));
  const falling = f32x4.lt(f32x4.neg(strain), v128.load(law, at.CONCRETE_RESIDUAL_STRAIN));
  return v128.bitselect(
    mul(initialModulus(law), short),
    v128.and(v128.load(law, at.CONCRETE_SOFTENING), falling),
    f32x4.ge(short, all(0)),
  );
}

/** The sections were summed as if all concrete were on its unloading line. This adds what the envelope differs by. */
// @inline
export function correctEnvelope(layer: usize, law: usize): void {
  const strain = strainOf(layer);
  const lanes = onEnvelope(law, strain);
  if (!v128.any_true(lanes)) return;
  const volume = v128.load(law, at.CONCRETE_VOLUME);
  const beyond = sub(strain, v128.load(layer, at.LAYER_PLASTIC));
  const line = v128.and(v128.load(layer, at.LAYER_STIFFNESS), f32x4.le(beyond, all(0)));
  const force = sub(mul(volume, envelopeStress(law, strain)), mul(line, beyond));
  const stiffness = sub(mul(volume, envelopeTangent(law, strain)), line);
  const batch = load<usize>(layer, at.LAYER_BATCH);
  const offset = v128.load(layer, at.LAYER_OFFSET);
  addForce(batch + at.BATCH_FORCE, offset, v128.and(force, lanes));
  addStiffness(batch + at.BATCH_AXIAL, offset, v128.and(stiffness, lanes));
}

/** Takes its softening out of its section's tangent. */
// @inline
export function stiffenConcrete(layer: usize, law: usize): void {
  const strain = strainOf(layer);
  const volume = v128.and(v128.load(law, at.CONCRETE_VOLUME), onEnvelope(law, strain));
  const softening = f32x4.pmax(f32x4.neg(envelopeTangent(law, strain)), all(0));
  const offset = v128.load(layer, at.LAYER_OFFSET);
  addStiffness(load<usize>(layer, at.LAYER_BATCH) + at.BATCH_AXIAL, offset, mul(volume, softening));
}

/** Where the trial strain is on the envelope, starts a new unloading line from it. */
// @inline
export function commitConcrete(layer: usize, law: usize): void {
  const strain = strainOf(layer);
  const fresh = onEnvelope(law, strain);
  const peakStrain = v128.load(law, at.CONCRETE_PEAK_STRAIN);
  const shortening = f32x4.neg(strain);
  const eta = div(f32x4.pmin(shortening, v128.load(law, at.CONCRETE_RESIDUAL_STRAIN)), peakStrain);
  const end = v128.bitselect(
    mul(eta, addProduct(all(0.13), eta, all(0.145))),
    addProduct(all(0.834), sub(eta, all(2)), all(0.707)),
    f32x4.lt(eta, all(2)),
  );
  const pressure = f32x4.neg(envelopeStress(law, strain));
  const recovery = f32x4.pmax(sub(shortening, mul(peakStrain, end)), div(pressure, initialModulus(law)));
  replace(law + at.CONCRETE_REACHED, strain, fresh);
  replace(layer + at.LAYER_PLASTIC, add(strain, recovery), fresh);
  replace(
    layer + at.LAYER_STIFFNESS,
    mul(div(pressure, recovery), v128.load(law, at.CONCRETE_VOLUME)),
    fresh,
  );
  setQuietRange(layer, law);
}

// @inline
function replace(address: usize, value: v128, where: v128): void {
  v128.store(address, v128.bitselect(value, v128.load(address), where));
}
