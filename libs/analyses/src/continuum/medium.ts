// The continuous medium's equation, T″ = K² (T − m), with T(0) = 0 at the roof and T′(1) = 0 at the base.
// Its usual solution subtracts terms as large as cosh K, and as large as 1/K²; neither form here does.
import { derivative, valueAt, type Polynomial } from './Polynomial';

/** Functions of x, in the unit of m. */
export interface Medium {
  /** T, which goes with the piers' axial force. */
  couple(x: number): number;
  /** T′, which goes with the shear flow. */
  flow(x: number): number;
  /** T″, which is zero where the shear flow peaks. */
  flowGradient(x: number): number;
}

/** Both forms lose less than one digit here. */
const SERIES_BELOW = 2;
/** 2³⁰/30! is 4e-24. */
const TERMS = 30;

/** Taylor's series about the roof. */
function series(K: number, moment: Polynomial): Medium {
  const startingWith = (slope: number): number[] => {
    const terms = [0, slope];
    for (let n = 0; n < TERMS; n++) terms.push((K * K * (terms[n] - (moment[n] ?? 0))) / ((n + 1) * (n + 2)));
    return terms;
  };
  // A slope at the roof adds that much of cosh K to the slope at the base.
  const couple = startingWith(-valueAt(derivative(startingWith(0)), 1) / Math.cosh(K));
  const flow = derivative(couple);
  const gradient = derivative(flow);
  return {
    couple: (x) => valueAt(couple, x),
    flow: (x) => valueAt(flow, x),
    flowGradient: (x) => valueAt(gradient, x),
  };
}

/** T = m + m″/K² + a cosh K(1 − x)/cosh K + b sinh Kx/(K cosh K), for a cubic m. */
function exponentials(K: number, moment: Polynomial): Medium {
  const shear = derivative(moment);
  const load = derivative(shear);
  const loadGradient = load[1] / K ** 2;
  const a = -load[0] / K ** 2;
  const b = -valueAt(shear, 1) - loadGradient;
  // cosh Ks and sinh Ks, over cosh K.
  const decay = (s: number): number => Math.exp(K * (s - 1)) / (1 + Math.exp(-2 * K));
  const cosh = (s: number): number => decay(s) * (1 + Math.exp(-2 * K * s));
  const sinh = (s: number): number => -decay(s) * Math.expm1(-2 * K * s);
  const excess = (x: number): number => valueAt(load, x) / K ** 2 + a * cosh(1 - x) + (b * sinh(x)) / K;
  return {
    couple: (x) => valueAt(moment, x) + excess(x),
    flow: (x) => valueAt(shear, x) + loadGradient - a * K * sinh(1 - x) + b * cosh(x),
    flowGradient: (x) => K * K * excess(x),
  };
}

/** @param K kαH */
export function buildMedium(K: number, moment: Polynomial): Medium {
  return K < SERIES_BELOW ? series(K, moment) : exponentials(K, moment);
}
