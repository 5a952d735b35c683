// The equations of one step of the average acceleration method. The rate is 2 / step, or zero under static load.
// They are written in a row's excess, w: the velocity gains rate × w, and the acceleration is rate² × w less the last.
import * as at from '../src/kernel/layout';
import { commitDamage } from './damage';
import { addModalDamping, addStiffnessDamping } from './damping';
import {
  commitDeformations,
  deformSections,
  gatherResistance,
  revertDeformations,
  squaredEndForces,
} from './links';
import { commitSections, dropSoftening, respondSections } from './sections';
import { add, addProduct, all, increase, magnitude, mul, sub, sumLanes } from './single';
import { keepTangents } from './stiffness';

let rate: f32 = 0;
let loadShare: f32 = 0;

/**
 * Finds the damping with the displacements still at the last step's, where the resistance is known.
 * Modal damping is not in the tangent, so it is taken at a guess of the velocity at the step's end.
 */
export function beginStep(stepRate: f32, ground: f32, share: f32): void {
  rate = stepRate;
  loadShare = share;
  const rowsEnd = load<usize>(at.ROWS_END);
  for (let row = load<usize>(at.ROWS); row < rowsEnd; row += at.ROW) {
    v128.store(row, all(0), at.ROW_CHANGE);
    v128.store(row, mul(all(share), v128.load(row, at.ROW_LOAD)), at.ROW_APPLIED);
  }
  const step = all(rate > 0 ? 2 / rate : 0);
  const isModal = load<usize>(at.MODES_END) > load<usize>(at.MODES);
  const end = load<usize>(at.MOVING_END);
  for (let entry = load<usize>(at.MOVING); entry < end; entry += 4) {
    const row = load<usize>(entry);
    const velocity = v128.load(row, at.ROW_LAST_VELOCITY);
    const acceleration = v128.load(row, at.ROW_LAST_ACCELERATION);
    const inertia = mul(v128.load(row, at.ROW_MASS), sub(acceleration, all(ground)));
    v128.store(row, add(v128.load(row, at.ROW_APPLIED), inertia), at.ROW_COASTING);
    const guess = isModal ? addProduct(velocity, step, acceleration) : sub(all(0), velocity);
    setMotion(row, sub(all(0), mul(step, velocity)), guess);
  }
  addStiffnessDamping();
  addModalDamping();
}

/** Adds a share of the correction to the displacements, and finds the resistance and the damping there. */
export function move(share: f32): void {
  const shares = all(share);
  const rowsEnd = load<usize>(at.ROWS_END);
  for (let row = load<usize>(at.ROWS); row < rowsEnd; row += at.ROW) {
    const change = addProduct(v128.load(row, at.ROW_CHANGE), shares, v128.load(row, at.ROW_CORRECTION));
    v128.store(row, change, at.ROW_CHANGE);
    v128.store(row, all(0), at.ROW_RESISTANCE);
  }
  const rates = all(rate);
  const end = load<usize>(at.MOVING_END);
  for (let entry = load<usize>(at.MOVING); entry < end; entry += 4) {
    const row = load<usize>(entry);
    const excess = addProduct(v128.load(row, at.ROW_EXCESS), shares, v128.load(row, at.ROW_CORRECTION));
    setMotion(row, excess, addProduct(v128.load(row, at.ROW_LAST_VELOCITY), rates, excess));
  }
  deformSections(shares);
  respondSections();
  gatherResistance();
  addStiffnessDamping();
  addModalDamping();
}

// @inline
function setMotion(row: usize, excess: v128, velocity: v128): void {
  const mass = v128.load(row, at.ROW_MASS);
  const inertia = mul(mul(all(rate * rate), mass), excess);
  v128.store(row, excess, at.ROW_EXCESS);
  v128.store(row, sub(v128.load(row, at.ROW_COASTING), inertia), at.ROW_APPLIED);
  v128.store(row, velocity, at.ROW_VELOCITY);
  v128.store(row, mul(mul(all(load<f32>(at.MASS_DAMPING)), mass), velocity), at.ROW_DAMPING);
}

// @inline
function internalForce(row: usize): v128 {
  return add(v128.load(row, at.ROW_RESISTANCE), v128.load(row, at.ROW_DAMPING));
}

/** Sets the unbalanced forces and returns their norm. */
export function unbalance(): f64 {
  let squares = all(0);
  const end = load<usize>(at.ROWS_END);
  for (let row = load<usize>(at.ROWS); row < end; row += at.ROW) {
    const force = v128.and(
      sub(v128.load(row, at.ROW_APPLIED), internalForce(row)),
      v128.load(row, at.ROW_FREE),
    );
    v128.store(row, force, at.ROW_UNBALANCED);
    squares = addProduct(squares, force, force);
  }
  return Math.sqrt(sumLanes(squares));
}

/** The work that the unbalanced forces would do over the correction. */
export function unbalancedWork(): f64 {
  let work = all(0);
  const end = load<usize>(at.ROWS_END);
  for (let row = load<usize>(at.ROWS); row < end; row += at.ROW)
    work = addProduct(work, v128.load(row, at.ROW_UNBALANCED), v128.load(row, at.ROW_CORRECTION));
  return sumLanes(work);
}

/** The norm of the last digits of the forces that are now in balance. */
export function presentRounding(): f64 {
  let squares = squaredEndForces();
  for (let row = load<usize>(at.ROWS); row < load<usize>(at.ROWS_END); row += at.ROW) {
    const force = add(magnitude(v128.load(row, at.ROW_COASTING)), magnitude(v128.load(row, at.ROW_DAMPING)));
    squares = addProduct(squares, force, force);
  }
  return (f32.EPSILON / 2) * Math.sqrt(sumLanes(squares));
}

/** Makes the trial state the committed one, and adds the step to the energy account. */
export function commit(): void {
  const shares = all(loadShare);
  let work = all(0);
  const rowsEnd = load<usize>(at.ROWS_END);
  for (let row = load<usize>(at.ROWS); row < rowsEnd; row += at.ROW) {
    const change = v128.load(row, at.ROW_CHANGE);
    const force = sub(internalForce(row), mul(shares, v128.load(row, at.ROW_LOAD)));
    work = addProduct(work, change, add(force, v128.load(row, at.ROW_LAST_FORCE)));
    v128.store(row, force, at.ROW_LAST_FORCE);
    increase(load<usize>(row, at.ROW_MOVE), change);
  }
  const massFactor = all(rate * rate);
  let momentum = all(0);
  let kinetic = momentum;
  const end = load<usize>(at.MOVING_END);
  for (let entry = load<usize>(at.MOVING); entry < end; entry += 4) {
    const row = load<usize>(entry);
    const velocity = v128.load(row, at.ROW_VELOCITY);
    const impulse = mul(v128.load(row, at.ROW_MASS), velocity);
    const both = mul(massFactor, v128.load(row, at.ROW_EXCESS));
    momentum = add(momentum, impulse);
    kinetic = addProduct(kinetic, impulse, velocity);
    v128.store(row, sub(both, v128.load(row, at.ROW_LAST_ACCELERATION)), at.ROW_LAST_ACCELERATION);
    v128.store(row, velocity, at.ROW_LAST_VELOCITY);
  }
  store<f64>(at.MOMENTUM, sumLanes(momentum));
  store<f64>(at.KINETIC_ENERGY, sumLanes(kinetic) / 2);
  if (rate > 0) store<f64>(at.ABSORBED_WORK, load<f64>(at.ABSORBED_WORK) + sumLanes(work) / 2);
  if (load<bool>(at.DAMPS_TANGENT)) {
    dropSoftening();
    keepTangents(at.SECTION_DAMPED);
  }
  commitDeformations();
  commitSections();
  commitDamage();
}

/** Goes back to the committed displacements. */
export function revert(): void {
  const end = load<usize>(at.ROWS_END);
  for (let row = load<usize>(at.ROWS); row < end; row += at.ROW) v128.store(row, all(0), at.ROW_CORRECTION);
  revertDeformations();
  beginStep(rate, 0, loadShare);
  move(0);
}
