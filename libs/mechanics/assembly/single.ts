// Arithmetic on four single-precision numbers at once.

// @inline
export function all(value: f32): v128 {
  return f32x4.splat(value);
}

// @inline
export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

// @inline
export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

// @inline
export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

// @inline
export function div(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}

/** a + b c */
// @inline
export function addProduct(a: v128, b: v128, c: v128): v128 {
  return f32x4.add(a, f32x4.mul(b, c));
}

/** For x ≥ 0. With x = 2ⁿ f and f within √2 of one, it sums the series of 2 artanh((f − 1) / (f + 1)). */
// @inline
export function log2(x: v128): v128 {
  const n = i32x4.shr_s(i32x4.sub(x, all(<f32>Math.SQRT1_2)), 23);
  const f = i32x4.sub(x, i32x4.shl(n, 23));
  const s = div(sub(f, all(1)), add(f, all(1)));
  const s2 = mul(s, s);
  const low = addProduct(all(<f32>(2 / Math.LN2)), s2, all(<f32>(2 / Math.LN2 / 3)));
  const high = addProduct(all(<f32>(2 / Math.LN2 / 5)), s2, all(<f32>(2 / Math.LN2 / 7)));
  return addProduct(f32x4.convert_i32x4_s(n), s, addProduct(low, mul(s2, s2), high));
}

/** Adding this rounds a number to a whole one, which is then in the last bits. */
const ROUNDER: f32 = 12582912;

/** For |x| < 126. With x = n + f and |f| ≤ ½, it sums the series of exp(f ln 2). */
// @inline
export function exp2(x: v128): v128 {
  const n = add(x, all(ROUNDER));
  const y = mul(sub(x, sub(n, all(ROUNDER))), all(<f32>Math.LN2));
  const y2 = mul(y, y);
  const middle = addProduct(all(1.0 / 2), y, all(1.0 / 6));
  const high = addProduct(addProduct(all(1.0 / 24), y, all(1.0 / 120)), y2, all(1.0 / 720));
  const series = add(all(1), addProduct(y, y2, addProduct(middle, y2, high)));
  return i32x4.add(series, i32x4.shl(n, 23));
}

// @inline
export function increase(address: usize, value: v128): void {
  v128.store(address, add(v128.load(address), value));
}

// @inline
export function sumLanes(a: v128): f32 {
  const halves = add(a, f32x4.shuffle(a, a, 2, 3, 0, 1));
  return f32x4.extract_lane(halves, 0) + f32x4.extract_lane(halves, 1);
}

/** As `f32x4.abs`, whose mask V8 makes again at each use. */
// @inline
export function magnitude(a: v128): v128 {
  return v128.and(a, i32x4.splat(0x7fff_ffff));
}

/** Whether a comparison holds in every lane. None holds of a NaN, which a failed trial may leave behind. */
// @inline
export function everyLane(lanes: v128): bool {
  return i32x4.bitmask(lanes) === 15;
}
