// What acts only on the freedoms that have mass: the ground's acceleration, and modal damping.
import { addProduct, sumLanes } from '../assembly/double';
import * as at from '../src/skyline/layout';

/** Adds −M ι times the ground's acceleration, in each direction, to the applied forces. */
export function applyGround(): void {
  const last = load<usize>(at.DIRECTIONS_END);
  const end = load<usize>(at.MASSES_END);
  for (let direction = load<usize>(at.DIRECTIONS); direction < last; direction += at.DIRECTION) {
    const ground = load<f64>(direction, at.DIRECTION_ACCELERATION);
    let mass = load<usize>(direction, at.DIRECTION_MASSES);
    for (let entry = load<usize>(at.MASSES); entry < end; entry += at.MASS, mass += 8) {
      const row = load<usize>(entry, at.MASS_ROW);
      store<f64>(row, load<f64>(row, at.ROW_APPLIED) - ground * load<f64>(mass), at.ROW_APPLIED);
    }
  }
}

export function measureMomentum(): void {
  const last = load<usize>(at.DIRECTIONS_END);
  const end = load<usize>(at.MASSES_END);
  for (let direction = load<usize>(at.DIRECTIONS); direction < last; direction += at.DIRECTION) {
    let sum = 0.0;
    let mass = load<usize>(direction, at.DIRECTION_MASSES);
    for (let entry = load<usize>(at.MASSES); entry < end; entry += at.MASS, mass += 8)
      sum += load<f64>(mass) * load<f64>(load<usize>(entry, at.MASS_ROW), at.ROW_VELOCITY);
    store<f64>(direction, sum, at.DIRECTION_MOMENTUM);
  }
}

/** Adds Σ f (f · v) over the modes. */
export function addModalDamping(): void {
  const masses = load<usize>(at.MASSES);
  const velocities = load<usize>(at.MASS_VELOCITIES);
  const forces = load<usize>(at.MASS_FORCES);
  // An entry of MASSES is as long as a number, so one offset serves all these lists.
  const size = load<usize>(at.MASSES_END) - masses;
  for (let i: usize = 0; i < size; i += 8) {
    store<f64>(velocities + i, load<f64>(load<usize>(masses + i, at.MASS_ROW), at.ROW_VELOCITY));
    store<f64>(forces + i, 0);
  }
  const end = load<usize>(at.MODES_END);
  for (let mode = load<usize>(at.MODES); mode < end; mode += size) {
    let sum = f64x2.splat(0);
    for (let i: usize = 0; i < size; i += 16)
      sum = addProduct(sum, v128.load(mode + i), v128.load(velocities + i));
    const rate = f64x2.splat(sumLanes(sum));
    for (let i: usize = 0; i < size; i += 16)
      v128.store(forces + i, addProduct(v128.load(forces + i), rate, v128.load(mode + i)));
  }
  for (let i: usize = 0; i < size; i += 8) {
    const row = load<usize>(masses + i, at.MASS_ROW);
    store<f64>(row, load<f64>(row, at.ROW_DAMPING) + load<f64>(forces + i), at.ROW_DAMPING);
  }
}
