// Weighted sums of displacements and resultants, two at a time, with their extremes so far.
import { addProduct } from '../assembly/double';
import * as at from '../src/skyline/layout';

/** The table of gauges holds all their values, then all their highest values, then all their lowest. */
export function readGauges(): void {
  const size = load<usize>(at.GAUGE_PAIRS) * 16;
  const first = load<usize>(at.GAUGES);
  let term = load<usize>(at.GAUGE_TERMS);
  for (let pair = first; pair < first + size; pair += 16) {
    const end = load<usize>(term, at.GAUGE_END);
    let sum = f64x2.splat(0);
    do {
      const one = v128.load64_zero(load<usize>(term, at.GAUGE_FIRST));
      const both = v128.load64_lane(load<usize>(term, at.GAUGE_SECOND), one, 1);
      sum = addProduct(sum, both, v128.load(term, at.GAUGE_WEIGHTS));
      term += at.GAUGE_TERM;
    } while (term < end);
    v128.store(pair, sum);
    v128.store(pair + size, f64x2.pmax(v128.load(pair + size), sum));
    v128.store(pair + size * 2, f64x2.pmin(v128.load(pair + size * 2), sum));
  }
}
