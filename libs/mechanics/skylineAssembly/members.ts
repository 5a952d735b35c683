// From the freedoms to the members' deformations, and from their forces back to the freedoms, in double precision.
import { addProduct, mul } from '../assembly/double';
import * as single from '../assembly/single';
import { BATCH_CURVATURE, BATCH_FORCE, BATCH_MOMENT, BATCH_STRAIN } from '../src/kernel/fibreLayout';
import * as at from '../src/skyline/layout';
import { gather, highDoubles, lowDoubles, scatter, toSingle } from './lanes';

/** Writes a group's strains and curvatures, or their rates, from a field of the rows. */
// @inline
function deform(group: usize, field: usize, strain: usize, curvature: usize): void {
  let strainLow = f64x2.splat(0);
  let strainHigh = strainLow;
  let curvatureLow = strainLow;
  let curvatureHigh = strainLow;
  const end = load<usize>(group, at.GROUP_TERMS_END);
  for (let term = load<usize>(group, at.GROUP_TERMS); term < end; term += at.SECTION_TERM) {
    const low = gather(term + at.TERM_ROWS, field);
    const high = gather(term + at.TERM_ROWS + 8, field);
    strainLow = addProduct(strainLow, low, v128.load(term, at.TERM_WEIGHTS));
    strainHigh = addProduct(strainHigh, high, v128.load(term, at.TERM_WEIGHTS + 16));
    curvatureLow = addProduct(curvatureLow, low, v128.load(term, at.TERM_CURVATURE_WEIGHTS));
    curvatureHigh = addProduct(curvatureHigh, high, v128.load(term, at.TERM_CURVATURE_WEIGHTS + 16));
  }
  v128.store(strain, toSingle(strainLow, strainHigh));
  v128.store(curvature, toSingle(curvatureLow, curvatureHigh));
}

/** Adds a group's end forces to a field of the rows. */
// @inline
function spread(group: usize, field: usize, force: v128, moment: v128): void {
  const forceLow = lowDoubles(force);
  const forceHigh = highDoubles(force);
  const momentLow = lowDoubles(moment);
  const momentHigh = highDoubles(moment);
  const end = load<usize>(group, at.GROUP_TERMS_END);
  for (let term = load<usize>(group, at.GROUP_TERMS); term < end; term += at.SECTION_TERM) {
    const low = mul(forceLow, v128.load(term, at.TERM_WEIGHTS));
    const high = mul(forceHigh, v128.load(term, at.TERM_WEIGHTS + 16));
    scatter(
      term + at.TERM_ROWS,
      field,
      addProduct(low, momentLow, v128.load(term, at.TERM_CURVATURE_WEIGHTS)),
    );
    scatter(
      term + at.TERM_ROWS + 8,
      field,
      addProduct(high, momentHigh, v128.load(term, at.TERM_CURVATURE_WEIGHTS + 16)),
    );
  }
}

/** Adds a multiple of the linear springs' stiffness times one field of the rows to another. */
// @inline
function applySprings(factor: f64, from: usize, to: usize): void {
  const factors = f64x2.splat(factor);
  const last = load<usize>(at.SPRINGS_END);
  let spring = load<usize>(at.SPRINGS);
  while (spring < last) {
    const end = load<usize>(spring, at.SPRING_TERMS_END);
    let low = f64x2.splat(0);
    let high = low;
    for (let term = spring + at.SPRING; term < end; term += at.SPRING_TERM) {
      low = addProduct(low, gather(term + at.TERM_ROWS, from), v128.load(term, at.TERM_WEIGHTS));
      high = addProduct(high, gather(term + at.TERM_ROWS + 8, from), v128.load(term, at.TERM_WEIGHTS + 16));
    }
    low = mul(low, mul(factors, v128.load(spring, at.SPRING_STIFFNESS)));
    high = mul(high, mul(factors, v128.load(spring, at.SPRING_STIFFNESS + 16)));
    for (let term = spring + at.SPRING; term < end; term += at.SPRING_TERM) {
      scatter(term + at.TERM_ROWS, to, mul(low, v128.load(term, at.TERM_WEIGHTS)));
      scatter(term + at.TERM_ROWS + 8, to, mul(high, v128.load(term, at.TERM_WEIGHTS + 16)));
    }
    spring = end;
  }
}

export function deformSections(): void {
  const end = load<usize>(at.GROUPS_END);
  for (let group = load<usize>(at.GROUPS); group < end; group += at.GROUP) {
    const batch = load<usize>(group, at.GROUP_BATCH);
    deform(group, at.ROW_DISPLACEMENT, batch + BATCH_STRAIN, batch + BATCH_CURVATURE);
  }
}

export function addSectionResistance(): void {
  const end = load<usize>(at.GROUPS_END);
  for (let group = load<usize>(at.GROUPS); group < end; group += at.GROUP) {
    const batch = load<usize>(group, at.GROUP_BATCH);
    spread(group, at.ROW_RESISTANCE, v128.load(batch, BATCH_FORCE), v128.load(batch, BATCH_MOMENT));
  }
}

export function addSpringResistance(): void {
  applySprings(1, at.ROW_DISPLACEMENT, at.ROW_RESISTANCE);
}

/** Copies the resultants to where the gauges read them. */
export function keepResultants(): void {
  const end = load<usize>(at.GROUPS_END);
  for (let group = load<usize>(at.GROUPS); group < end; group += at.GROUP) {
    const batch = load<usize>(group, at.GROUP_BATCH);
    v128.store(group, lowDoubles(v128.load(batch, BATCH_FORCE)), at.GROUP_FORCE);
    v128.store(group, highDoubles(v128.load(batch, BATCH_FORCE)), at.GROUP_FORCE + 16);
    v128.store(group, lowDoubles(v128.load(batch, BATCH_MOMENT)), at.GROUP_MOMENT);
    v128.store(group, highDoubles(v128.load(batch, BATCH_MOMENT)), at.GROUP_MOMENT + 16);
  }
}

export function addStiffnessDamping(): void {
  const factor = load<f64>(at.STIFFNESS_DAMPING);
  if (factor === 0) return;
  applySprings(factor, at.ROW_VELOCITY, at.ROW_DAMPING);
  const end = load<usize>(at.GROUPS_END);
  for (let group = load<usize>(at.GROUPS); group < end; group += at.GROUP) {
    deform(group, at.ROW_VELOCITY, at.SCRATCH, at.SCRATCH + 16);
    const stretching = single.mul(single.all(<f32>factor), v128.load(at.SCRATCH));
    const bending = single.mul(single.all(<f32>factor), v128.load(at.SCRATCH + 16));
    const coupled = v128.load(group, at.GROUP_DAMPED + 16);
    const force = single.addProduct(
      single.mul(coupled, bending),
      v128.load(group, at.GROUP_DAMPED),
      stretching,
    );
    const moment = single.addProduct(
      single.mul(coupled, stretching),
      v128.load(group, at.GROUP_DAMPED + 32),
      bending,
    );
    spread(group, at.ROW_DAMPING, force, moment);
  }
}
