// A small linear programme, by the simplex method with bounded variables (Dantzig, 1955).

export interface Unknown {
  /** What a unit of it adds to the objective. */
  gain: number;
  low: number;
  high: number;
  /** Its value in a state that meets all the bounds. */
  start: number;
  /** Its coefficient in each sum that must keep its starting value. */
  column: number[];
}

const NEGLIGIBLE = 1e-9;

/** The values that give the greatest objective. Gains and coefficients are of the order of one. */
export function maximise(unknowns: Unknown[]): number[] {
  const size = unknowns.length;
  const values = unknowns.map(({ start }) => start);
  const gains = unknowns.map(({ gain }) => gain);
  const rows = unknowns[0].column.map((_, row) => unknowns.map(({ column }) => column[row]));
  // At first each sum has a basic variable of its own, −1, which is held at zero.
  const basis = rows.map(() => -1);
  const room = (i: number, sense: number): number =>
    i < 0 ? 0 : Math.max(0, sense > 0 ? unknowns[i].high - values[i] : values[i] - unknowns[i].low);
  const improves = (i: number): boolean => Math.abs(gains[i]) > NEGLIGIBLE && room(i, gains[i]) > NEGLIGIBLE;

  for (let iteration = 0, stalled = false; iteration < 100 * size; iteration++) {
    // After a step of no length, Bland's rule of the first candidate prevents cycling.
    let entering = -1;
    for (let i = 0; i < size && !(stalled && entering >= 0); i++)
      if (improves(i) && (entering < 0 || Math.abs(gains[i]) > Math.abs(gains[entering]))) entering = i;
    if (entering < 0) return values;

    const sense = Math.sign(gains[entering]);
    let step = room(entering, sense),
      leaving = -1;
    rows.forEach(({ [entering]: rate }, row) => {
      if (Math.abs(rate) < NEGLIGIBLE) return;
      const most = room(basis[row], -sense * rate) / Math.abs(rate);
      if (most < step || (most === step && leaving >= 0 && basis[row] < basis[leaving]))
        [step, leaving] = [most, row];
    });
    stalled = step < NEGLIGIBLE;
    values[entering] += sense * step;
    basis.forEach((i, row) => i >= 0 && (values[i] -= sense * step * rows[row][entering]));
    if (leaving < 0) continue;

    const pivot = (rows[leaving] = rows[leaving].map((entry) => entry / rows[leaving][entering]));
    for (const row of [...rows, gains]) {
      const factor = row === pivot ? 0 : row[entering];
      if (factor !== 0) for (let i = 0; i < size; i++) row[i] -= factor * pivot[i];
    }
    basis[leaving] = entering;
  }
  throw new Error('the limit analysis did not end');
}
