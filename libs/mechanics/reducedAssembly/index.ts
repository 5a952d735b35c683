// Four reduced models at a time, by central differences. ../src/reduced describes them, and fills the memory.
import { add, addProduct, all, div, magnitude, mul, sub } from '../assembly/single';
import * as at from '../src/reduced/layout';

/** A ground's velocity, some way between two samples. Past its end it keeps the last. */
// @inline
function velocityAt(lane: usize, offset: usize, share: f32): f32 {
  const last = load<usize>(at.GROUNDS + 8 * lane, 4);
  const sample = min(load<usize>(at.GROUNDS + 8 * lane) + offset, last);
  const before = load<f32>(sample);
  return before + share * (load<f32>(min(sample + 4, last)) - before);
}

/** Fills a table with the change in each ground's velocity over each step, which is `stride` samples long. */
export function sampleGrounds(table: usize, end: usize, stride: f64): void {
  let before = all(0);
  for (let position = stride; table < end; table += 16, position += stride) {
    const whole = Math.floor(position);
    const offset = 4 * <usize>whole;
    const share = <f32>(position - whole);
    const now = f32x4(
      velocityAt(0, offset, share),
      velocityAt(1, offset, share),
      velocityAt(2, offset, share),
      velocityAt(3, offset, share),
    );
    v128.store(table, sub(now, before));
    before = now;
  }
}

// @inline
function given(parameter: i32): v128 {
  return v128.load(at.MODELS + 16 * parameter);
}

// @inline
function withinOne(value: v128): v128 {
  return f32x4.pmin(f32x4.pmax(value, all(-1)), all(1));
}

/** A spring's force over its strength, after a move. */
// @inline
function yielded(spring: i32, before: v128, move: v128): v128 {
  return withinOne(addProduct(before, move, given(spring + 1)));
}

// @inline
function crackForce(spring: i32, deformation: v128): v128 {
  return mul(given(spring), withinOne(mul(deformation, given(spring + 1))));
}

// @inline
function reach(peak: i32, value: v128): void {
  v128.store(at.RESULTS + 16 * peak, f32x4.pmax(v128.load(at.RESULTS + 16 * peak), magnitude(value)));
}

// @inline
function weighed(weights: i32, main: v128, one: v128, other: v128): v128 {
  return addProduct(addProduct(main, given(weights), one), given(weights + 1), other);
}

// @inline
function softened(softening: i32, peak: i32): v128 {
  return div(all(1), addProduct(all(1), given(softening), v128.load(at.RESULTS + 16 * peak)));
}

/** A mode's next move, from its last, the ground's push and its force. */
// @inline
function nextMove(mode: i32, move: v128, push: v128, force: v128, turn: v128): v128 {
  const kept = sub(all(1), mul(turn, given(at.DAMPINGS + mode)));
  return sub(addProduct(push, kept, move), mul(mul(turn, turn), force));
}

/** Shakes the models from rest, by a table of `sampleGrounds`. `length` is that of a step. */
export function shake(table: usize, end: usize, length: f32): void {
  for (let peak = 0; peak < at.PEAKS; peak++) v128.store(at.RESULTS + 16 * peak, all(0));
  const turn = all(length);
  const gain = mul(all(-length), given(at.GROUND_GAIN));
  let first = all(0);
  let second = first;
  let third = first;
  let firstMove = first;
  let secondMove = first;
  let thirdMove = first;
  let bar = first;
  let otherBar = first;
  let beam = first;
  let otherBeam = first;
  let firstForce = first;
  for (; table < end; table += 16) {
    first = add(first, firstMove);
    second = add(second, secondMove);
    third = add(third, thirdMove);
    const baseMove = mul(
      softened(at.BAR_SOFTENING, at.FIRST_PEAK),
      weighed(at.IN_BASE, firstMove, secondMove, thirdMove),
    );
    const beamMove = mul(
      softened(at.BEAM_SOFTENING, at.BEAM_PEAK),
      weighed(at.IN_BEAMS, firstMove, secondMove, thirdMove),
    );
    bar = yielded(at.BARS, bar, baseMove);
    otherBar = yielded(at.BARS + 2, otherBar, baseMove);
    beam = yielded(at.BEAMS, beam, beamMove);
    otherBeam = yielded(at.BEAMS + 2, otherBeam, beamMove);
    const base = weighed(at.IN_BASE, first, second, third);
    const upper = weighed(at.IN_UPPER, second, first, third);
    const opening = mul(softened(at.CRACK_SOFTENING, at.BASE_PEAK), base);
    const cracks = add(crackForce(at.BASE_CRACKS, opening), crackForce(at.BASE_CRACKS + 2, opening));
    const baseForce = add(cracks, addProduct(mul(given(at.BARS), bar), given(at.BARS + 2), otherBar));
    const beamForce = addProduct(mul(given(at.BEAMS), beam), given(at.BEAMS + 2), otherBeam);
    const upperForce = addProduct(crackForce(at.UPPER_CRACKS, upper), given(at.UPPER_STIFFNESS), upper);

    const firstOwn = addProduct(mul(given(at.HARDENING), first), given(at.IN_UPPER), upperForce);
    const thirdOwn = addProduct(mul(given(at.THIRD_STIFFNESS), third), given(at.IN_UPPER + 1), upperForce);
    firstForce = add(add(firstOwn, beamForce), baseForce);
    const secondForce = addProduct(
      addProduct(upperForce, given(at.IN_BEAMS), beamForce),
      given(at.IN_BASE),
      baseForce,
    );
    const thirdForce = addProduct(
      addProduct(thirdOwn, given(at.IN_BEAMS + 1), beamForce),
      given(at.IN_BASE + 1),
      baseForce,
    );
    const push = mul(gain, v128.load(table));
    firstMove = nextMove(0, firstMove, push, sub(firstForce, mul(given(at.LEANING), first)), turn);
    secondMove = nextMove(1, secondMove, mul(given(at.IN_LOAD), push), secondForce, turn);
    thirdMove = nextMove(2, thirdMove, mul(given(at.IN_LOAD + 1), push), thirdForce, turn);

    reach(at.ROOF, weighed(at.IN_ROOF, first, second, third));
    reach(at.DRIFT, weighed(at.IN_DRIFT, first, second, third));
    reach(at.MOMENT, weighed(at.IN_MOMENT, firstForce, secondForce, thirdForce));
    reach(at.SHEAR, weighed(at.IN_SHEAR, firstForce, secondForce, thirdForce));
    reach(at.BEAM_PEAK, weighed(at.IN_BEAMS, first, second, third));
    reach(at.BASE_PEAK, base);
    reach(at.UPPER_PEAK, upper);
    reach(at.FIRST_PEAK, first);
  }
  reach(at.OFFSET, sub(first, firstForce));
}
