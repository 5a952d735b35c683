/** Halves a range so many times, towards the point at which a condition that holds at its low end stops holding. */
export function bisect(
  holds: (at: number) => boolean,
  [low, high]: [number, number],
  halvings: number,
): [low: number, high: number] {
  for (let i = 0; i < halvings; i++) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return [low, high];
}

const MOST_NARROWINGS = 20;

/**
 * Closes in on where a rising function reaches zero, by false position with the Illinois rule. The function is negative at
 * the low end of the answer and not at the high end. If that is not so of the range, nothing is known, and the ends are infinite.
 */
export function narrowBracket(
  rising: (at: number) => number,
  [low, high]: [number, number],
  width: number,
): [low: number, high: number] {
  let [below, above, side] = [rising(low), rising(high), 0];
  if (!(below < 0 && above >= 0)) return [-Infinity, Infinity];
  for (let i = 0; i < MOST_NARROWINGS && high - low > width; i++) {
    const guess = low + ((high - low) * below) / (below - above);
    const at = Math.min(Math.max(guess, low + width / 4), high - width / 4);
    const value = rising(at);
    if (value < 0) {
      if (side < 0) above /= 2;
      [low, below, side] = [at, value, -1];
    } else {
      if (side > 0) below /= 2;
      [high, above, side] = [at, value, 1];
    }
  }
  return [low, high];
}
