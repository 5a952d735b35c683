/** The polynomial of a degree that fits evenly spaced values best by least squares, at each of them. */
export function polynomialTrend(values: Float64Array, degree: number): Float64Array {
  const n = values.length;
  const trend = new Float64Array(n);
  // Gram's polynomials are orthogonal over evenly spaced points, so each is fitted on its own.
  let [before, current] = [new Float64Array(n), new Float64Array(n).fill(1)];
  for (let k = 0; k <= Math.min(degree, n - 1); k++) {
    let [product, norm] = [0, 0];
    for (let i = 0; i < n; i++) {
      product += current[i] * values[i];
      norm += current[i] * current[i];
    }
    const weight = (k * k * (1 - (k * k) / (n * n))) / (4 * (4 * k * k - 1));
    for (let i = 0; i < n; i++) {
      trend[i] += (product / norm) * current[i];
      before[i] = ((i - (n - 1) / 2) / n) * current[i] - weight * before[i];
    }
    [before, current] = [current, before];
  }
  return trend;
}

export function withoutTrend(values: Float64Array, degree: number): Float64Array {
  return polynomialTrend(values, degree).map((trend, i) => values[i] - trend);
}
