// Arithmetic on two double-precision numbers at once.

// @inline
export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

// @inline
export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

// @inline
export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** a + b c */
// @inline
export function addProduct(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(a, f64x2.mul(b, c));
}

/** a₀ b₀ + a₁ b₁ + a₂ b₂ */
// @inline
export function dot3(a0: v128, a1: v128, a2: v128, b0: v128, b1: v128, b2: v128): v128 {
  return addProduct(addProduct(mul(a0, b0), a1, b1), a2, b2);
}

// @inline
export function swapLanes(a: v128): v128 {
  return f64x2.shuffle(a, a, 1, 0);
}

// @inline
export function sumLanes(a: v128): f64 {
  return f64x2.extract_lane(add(a, swapLanes(a)), 0);
}
