import type { Kernel } from '../kernel/Kernel';
import { inFours, LANES } from '../kernel/lanes';
import * as at from './layout';
import { mostFreedoms, type SpringPart } from './parts';
import type { Equations } from './writeEquations';

/** Writes the linear springs four at a time, and their matrix. */
export function writeSprings(kernel: Kernel, springs: SpringPart[], { rows, skyline }: Equations): void {
  const fours = inFours([...springs].sort((a, b) => b.freedoms.length - a.freedoms.length));
  const bytes = fours.reduce((sum, four) => sum + at.SPRING + mostFreedoms(four) * at.SPRING_TERM, 0);
  let spring = kernel.table(at.SPRINGS, at.SPRINGS_END, bytes);
  for (const four of fours) {
    const end = spring + at.SPRING + mostFreedoms(four) * at.SPRING_TERM;
    kernel.setWord(spring + at.SPRING_TERMS_END, end);
    for (let lane = 0; lane < LANES; lane++) {
      const { freedoms = [], weights = [], stiffness = 0 } = four[lane] ?? {};
      kernel.setDouble(spring + at.SPRING_STIFFNESS + 8 * lane, stiffness);
      for (let term = spring + at.SPRING, i = 0; term < end; term += at.SPRING_TERM, i++) {
        kernel.setWord(
          term + at.TERM_ROWS + 4 * lane,
          i < freedoms.length ? rows[freedoms[i]] : at.FIXED_ROW,
        );
        kernel.setDouble(term + at.TERM_WEIGHTS + 8 * lane, weights[i] ?? 0);
      }
    }
    spring = end;
  }

  const values = new Float64Array(skyline.bytes / 4);
  for (const slot of skyline.spareSlots()) values[slot / 4] = 1;
  for (const { freedoms, weights, stiffness } of springs)
    for (let i = 0; i < freedoms.length; i++)
      for (let j = 0; j <= i; j++)
        values[skyline.slot(freedoms[i], freedoms[j]) / 4] += stiffness * weights[i] * weights[j];
  const matrix = kernel.allocate(skyline.bytes);
  kernel.setWord(at.SPRING_MATRIX, matrix);
  for (let i = 0; i < values.length; i++) kernel.setSingle(matrix + 4 * i, values[i]);
}
