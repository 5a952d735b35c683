// Moves numbers between the lanes of vectors and scattered addresses, and between the two precisions.

/** Two numbers (f64), each `field` bytes beyond an address in a list. */
// @inline
export function gather(list: usize, field: usize): v128 {
  return v128.load64_lane(load<usize>(list, 4) + field, v128.load64_zero(load<usize>(list) + field), 1);
}

/** Adds to the two numbers that `gather` reads. */
// @inline
export function scatter(list: usize, field: usize, values: v128): void {
  const one = load<usize>(list) + field;
  const other = load<usize>(list, 4) + field;
  store<f64>(one, load<f64>(one) + f64x2.extract_lane(values, 0));
  store<f64>(other, load<f64>(other) + f64x2.extract_lane(values, 1));
}

// @inline
export function toSingle(low: v128, high: v128): v128 {
  return f64x2.shuffle(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 2);
}

// @inline
export function lowDoubles(singles: v128): v128 {
  return f64x2.promote_low_f32x4(singles);
}

// @inline
export function highDoubles(singles: v128): v128 {
  return f64x2.promote_low_f32x4(f64x2.shuffle(singles, singles, 1, 1));
}
