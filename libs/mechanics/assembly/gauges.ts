// Weighted sums of displacements and resultants, four at a time, with their extremes so far.
// A reading adds the change since the last, in single precision, to a value in double precision.
import * as fibre from '../src/kernel/fibreLayout';
import * as at from '../src/kernel/layout';
import { addProduct, all, sub } from './single';

// @inline
function noteChange(read: usize, change: usize, resultant: v128): void {
  v128.store(change, sub(resultant, v128.load(read)));
  v128.store(read, resultant);
}

// @inline
function advance(pair: usize, size: usize, changes: v128): void {
  const values = f64x2.add(v128.load(pair), f64x2.promote_low_f32x4(changes));
  v128.store(pair, values);
  v128.store(pair + size, f64x2.pmax(v128.load(pair + size), values));
  v128.store(pair + size * 2, f64x2.pmin(v128.load(pair + size * 2), values));
}

/** The table of gauges holds all their values, then all their highest values, then all their lowest. */
export function readGauges(): void {
  const sectionsEnd = load<usize>(at.SECTIONS_END);
  for (let section = load<usize>(at.SECTIONS); section < sectionsEnd; section += at.SECTION) {
    const batch = load<usize>(section, at.SECTION_BATCH);
    const force = v128.load(batch, fibre.BATCH_FORCE);
    const moment = v128.load(batch, fibre.BATCH_MOMENT);
    noteChange(section + at.SECTION_READ_FORCE, load<usize>(section, at.SECTION_FORCE_CHANGE), force);
    noteChange(section + at.SECTION_READ_MOMENT, load<usize>(section, at.SECTION_MOMENT_CHANGE), moment);
  }
  const size = load<usize>(at.GAUGE_FOURS) * 32;
  const first = load<usize>(at.GAUGES);
  let term = load<usize>(at.GAUGE_TERMS);
  for (let four = first; four < first + size; four += 32) {
    const end = load<usize>(term, at.TERM_END);
    let sum = all(0);
    do {
      sum = addProduct(sum, v128.load(load<usize>(term, at.TERM_CHANGES)), v128.load(term, at.TERM_WEIGHTS));
      term += at.TERM;
    } while (term < end);
    advance(four, size, sum);
    advance(four + 16, size, f32x4.shuffle(sum, sum, 2, 3, 2, 3));
  }
  const movesEnd = load<usize>(at.MOVES_END);
  for (let move = load<usize>(at.MOVES); move < movesEnd; move += 16) v128.store(move, all(0));
}
