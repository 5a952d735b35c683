// Equilibrium iterations. A step's equilibrium is a minimum of its energy, so each correction is made to lead downhill:
// the tangent is stiffened until it is positive definite, and a correction that overshoots is cut back.
import * as at from '../src/kernel/layout';
import { factorise, solve } from './band';
import { beginStep, commit, move, presentRounding, revert, unbalance, unbalancedWork } from './newmark';
import { assemble } from './stiffness';

const MOST_ITERATIONS = 100;
const MOST_SEARCHES = 6;
/** A correction stands if the unbalanced forces' work along it, once negative, is less than this share of that at its start. */
const OVERSHOOT = 0.5;
/** A step that will not be cut again is searched harder: a correction can leap from a web's yield in one sense to the other. */
const LAST_SEARCHES = 30;
const LAST_OVERSHOOT = 0.01;
/** A prediction that leaves more than this share unbalanced is corrected, however small the forces of a weak motion. */
const PREDICTION = 1e-5;
/** A first correction that comes within this multiple of the tolerance is followed by one with the same factors. */
const NEARLY = 4.0;
const LEAST_STIFFENING: f32 = 1e-4;
const MOST_STIFFENING: f32 = 10;

/** Takes one step and commits it, or returns false and stays at the last. */
export function step(rate: f64, ground: f64, loadShare: f64, isShortest: bool): bool {
  beginStep(<f32>rate, <f32>ground, <f32>loadShare);
  if (balance(rate, isShortest)) {
    commit();
    return true;
  }
  store<f64>(at.FACTORISED_RATE, NaN);
  revert();
  return false;
}

function balance(rate: f64, isShortest: bool): bool {
  const tolerance = load<f64>(at.TOLERANCE);
  let rounding = load<f64>(at.ROUNDING);
  // The first correction is the prediction. It needs no new response, and uses the last step's factors.
  let keepFactors = abs(rate - load<f64>(at.FACTORISED_RATE)) < 1e-6 * rate;
  const start = unbalance();
  for (let iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
    if (!keepFactors && !refactorise(rate)) return false;
    solve();
    const error = iteration > 2 ? search(isShortest) : tryShare(1);
    // Rounding can keep a tolerance out of reach, the more so at large strains.
    if (iteration === 3) rounding = max(rounding, presentRounding());
    const allowed = max(tolerance, iteration * rounding);
    if (error <= allowed && (iteration > 1 || error <= PREDICTION * start)) return true;
    if (!isFinite(error)) return false;
    keepFactors = error <= (iteration === 2 ? NEARLY : 1) * allowed;
  }
  return false;
}

function refactorise(rate: f64): bool {
  const mass = <f32>(rate * (rate + load<f32>(at.MASS_DAMPING)));
  const damped = <f32>(rate * load<f32>(at.STIFFNESS_DAMPING));
  store<f64>(at.FACTORISED_RATE, rate);
  for (let share: f32 = 0; share < MOST_STIFFENING; share = max<f32>(share * 3, LEAST_STIFFENING)) {
    assemble(mass, share, damped);
    if (factorise()) return true;
  }
  return false;
}

/** Moves by a share of the correction, and returns the norm of what is then unbalanced. */
function tryShare(share: f64): f64 {
  move(<f32>share);
  return unbalance();
}

/** Moves along the correction, by false position if it overshoots. Returns the norm of what is then unbalanced. */
function search(isShortest: bool): f64 {
  const start = unbalancedWork();
  let error = tryShare(1);
  let share = 1.0;
  const most = isShortest ? LAST_SEARCHES : MOST_SEARCHES;
  const overshoot = isShortest ? LAST_OVERSHOOT : OVERSHOOT;
  for (let tries = 0; tries < most; tries++) {
    const work = unbalancedWork();
    if (!(work < -overshoot * start)) break;
    const next = share * min(isShortest ? 0.5 : 1, max(0.1, start / (start - work)));
    error = tryShare(next - share);
    share = next;
  }
  return error;
}
