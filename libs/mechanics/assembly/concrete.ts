// The law of KentParkFibres, for a layer. Strains and stresses are negative in compression.
import * as at from '../src/kernel/layout';
import { add, addProduct, all, div, mul, sub } from './single';

// @inline
export function onEnvelope(layer: usize, strain: v128): v128 {
  return f32x4.lt(strain, v128.load(layer, at.CONCRETE_REACHED));
}

/** The strain beyond the point where the unloading line meets zero stress. */
// @inline
export function lineStrain(layer: usize, strain: v128): v128 {
  return sub(strain, v128.load(layer, at.CONCRETE_PLASTIC));
}

// @inline
export function lineTangent(layer: usize, beyond: v128): v128 {
  return v128.and(v128.load(layer, at.CONCRETE_SLOPE), f32x4.le(beyond, all(0)));
}

// @inline
export function envelopeStress(layer: usize, strain: v128): v128 {
  const peakStrain = v128.load(layer, at.CONCRETE_PEAK_STRAIN);
  const shortening = f32x4.pmin(f32x4.neg(strain), v128.load(layer, at.CONCRETE_RESIDUAL_STRAIN));
  const rise = f32x4.pmin(shortening, peakStrain);
  const eta = div(rise, peakStrain);
  const parabola = mul(v128.load(layer, at.CONCRETE_STRENGTH), mul(eta, sub(eta, all(2))));
  return addProduct(parabola, v128.load(layer, at.CONCRETE_SOFTENING), sub(rise, shortening));
}

// @inline
function initialModulus(layer: usize): v128 {
  return div(mul(all(2), v128.load(layer, at.CONCRETE_STRENGTH)), v128.load(layer, at.CONCRETE_PEAK_STRAIN));
}

// @inline
export function envelopeTangent(layer: usize, strain: v128): v128 {
  const short = add(all(1), div(strain, v128.load(layer, at.CONCRETE_PEAK_STRAIN)));
  const falling = f32x4.lt(f32x4.neg(strain), v128.load(layer, at.CONCRETE_RESIDUAL_STRAIN));
  return v128.bitselect(
    mul(initialModulus(layer), short),
    v128.and(v128.load(layer, at.CONCRETE_SOFTENING), falling),
    f32x4.ge(short, all(0)),
  );
}

/** Where the trial strain is on the envelope, starts a new unloading line from it. */
// @inline
export function commitConcrete(layer: usize): void {
  const strain = v128.load(layer, at.LAYER_STRAIN);
  const fresh = onEnvelope(layer, strain);
  const peakStrain = v128.load(layer, at.CONCRETE_PEAK_STRAIN);
  const shortening = f32x4.neg(strain);
  const eta = div(f32x4.pmin(shortening, v128.load(layer, at.CONCRETE_RESIDUAL_STRAIN)), peakStrain);
  const end = v128.bitselect(
    mul(eta, addProduct(all(0.13), eta, all(0.145))),
    addProduct(all(0.834), sub(eta, all(2)), all(0.707)),
    f32x4.lt(eta, all(2)),
  );
  const pressure = f32x4.neg(envelopeStress(layer, strain));
  const recovery = f32x4.pmax(sub(shortening, mul(peakStrain, end)), div(pressure, initialModulus(layer)));
  replace(layer + at.CONCRETE_REACHED, strain, fresh);
  replace(layer + at.CONCRETE_PLASTIC, add(strain, recovery), fresh);
  replace(layer + at.CONCRETE_SLOPE, div(pressure, recovery), fresh);
}

// @inline
function replace(address: usize, value: v128, where: v128): void {
  v128.store(address, v128.bitselect(value, v128.load(address), where));
}
