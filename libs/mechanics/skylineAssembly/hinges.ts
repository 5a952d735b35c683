// The law of HystereticFibres, for four hinges at a time.
import { add, addProduct, all, div, mul, sub } from '../assembly/single';
import { BATCH_AXIAL, BATCH_FORCE, BATCH_STRAIN } from '../src/kernel/fibreLayout';
import * as at from '../src/skyline/layout';

/** The force at a deformation beyond yield. */
// @inline
function backbone(hinge: usize, x: v128): v128 {
  const second = f32x4.pmin(x, v128.load(hinge, at.HINGE_POINTS + 16));
  const third = f32x4.pmin(x, v128.load(hinge, at.HINGE_POINTS + 32));
  const rise = mul(v128.load(hinge, at.HINGE_SLOPES), sub(second, v128.load(hinge, at.HINGE_POINTS)));
  const fall = mul(v128.load(hinge, at.HINGE_SLOPES + 16), sub(third, second));
  return add(v128.load(hinge, at.HINGE_STRENGTH), add(rise, fall));
}

// @inline
function backboneSlope(hinge: usize, x: v128): v128 {
  return v128.bitselect(
    v128.load(hinge, at.HINGE_SLOPES),
    v128.and(v128.load(hinge, at.HINGE_SLOPES + 16), f32x4.lt(x, v128.load(hinge, at.HINGE_POINTS + 32))),
    f32x4.lt(x, v128.load(hinge, at.HINGE_POINTS + 16)),
  );
}

// @inline
function pickSide(pair: usize, shortening: v128): v128 {
  return v128.bitselect(v128.load(pair, 16), v128.load(pair), shortening);
}

export function respondHinges(): void {
  const end = load<usize>(at.HINGES_END);
  for (let hinge = load<usize>(at.HINGES); hinge < end; hinge += at.HINGE) {
    const strain = v128.load(hinge, BATCH_STRAIN);
    const stiffness = v128.load(hinge, at.HINGE_STIFFNESS);
    const move = sub(strain, v128.load(hinge, at.HINGE_LAST_STRAIN));
    const shortening = f32x4.lt(move, all(0));
    const sign = v128.and(shortening, all(-0.0));
    const x = v128.xor(strain, sign);
    const elastic = v128.xor(addProduct(v128.load(hinge, at.HINGE_LAST_FORCE), stiffness, move), sign);
    const reloads = f32x4.lt(x, pickSide(hinge + at.HINGE_FURTHEST, shortening));
    const reloading = pickSide(hinge + at.HINGE_RELOADING, shortening);
    const line = mul(reloading, sub(x, pickSide(hinge + at.HINGE_ORIGIN, shortening)));
    const bound = v128.bitselect(line, backbone(hinge, x), reloads);
    const slope = v128.bitselect(reloading, backboneSlope(hinge, x), reloads);
    const force = v128.xor(f32x4.pmin(elastic, bound), sign);
    const share = v128.load(hinge, at.HINGE_SHARE);
    v128.store(hinge, force, at.HINGE_WHOLE_FORCE);
    v128.store(hinge, mul(share, force), BATCH_FORCE);
    v128.store(hinge, mul(share, v128.bitselect(stiffness, slope, f32x4.le(elastic, bound))), BATCH_AXIAL);
  }
}

// @inline
function commitSide(hinge: usize, side: usize, x: v128, force: v128): void {
  const furthest = f32x4.pmax(v128.load(hinge + side, at.HINGE_FURTHEST), x);
  const origin = v128.bitselect(
    sub(x, div(force, v128.load(hinge, at.HINGE_STIFFNESS))),
    v128.load(hinge + side, at.HINGE_ORIGIN),
    f32x4.le(force, all(0)),
  );
  // A hinge that has lost all its strength has its origin at its furthest point.
  const run = f32x4.pmax(sub(furthest, origin), all(1e-30));
  v128.store(hinge + side, furthest, at.HINGE_FURTHEST);
  v128.store(hinge + side, origin, at.HINGE_ORIGIN);
  const reloading = f32x4.pmin(div(backbone(hinge, furthest), run), v128.load(hinge, at.HINGE_STIFFNESS));
  v128.store(hinge + side, reloading, at.HINGE_RELOADING);
}

export function commitHinges(): void {
  const end = load<usize>(at.HINGES_END);
  for (let hinge = load<usize>(at.HINGES); hinge < end; hinge += at.HINGE) {
    const strain = v128.load(hinge, BATCH_STRAIN);
    const force = v128.load(hinge, at.HINGE_WHOLE_FORCE);
    commitSide(hinge, 0, strain, force);
    commitSide(hinge, 16, f32x4.neg(strain), f32x4.neg(force));
    v128.store(hinge, strain, at.HINGE_LAST_STRAIN);
    v128.store(hinge, force, at.HINGE_LAST_FORCE);
  }
}

/** Sets the tangents that are negative to zero. */
export function dropHingeSoftening(): void {
  const end = load<usize>(at.HINGES_END);
  for (let hinge = load<usize>(at.HINGES); hinge < end; hinge += at.HINGE)
    v128.store(hinge, f32x4.pmax(v128.load(hinge, BATCH_AXIAL), all(0)), BATCH_AXIAL);
}
