import { modalFactors } from '../dynamics/ModalDamper';
import type { Shaking } from '../dynamics/Stepper';
import { NODE_FREEDOMS, type Grid } from './Grid';
import type { Kernel } from './Kernel';
import { LANES } from './lanes';
import * as at from './layout';
import { allocateChanges } from './writeGauges';

/** Far stiffer than any member. */
const SUPPORT = 1e30;

export interface Rows {
  /** The address of the first row of the first four nodes. */
  first: number;
  /** The address of a node's first row, in its lane. */
  ofNode(node: number): number;
  /** For each freedom, the address of its row, in its lane, and that of its move. */
  ofFreedom: Uint32Array;
  moves: Uint32Array;
}

/** Writes what belongs to the freedoms: supports, masses, loads and damping. */
export function writeRows(kernel: Kernel, shaking: Shaking, grid: Grid): Rows {
  const { frame, staticLoad } = shaking;
  const fours = grid.piers * grid.fours;
  const first = kernel.table(at.ROWS, at.ROWS_END, fours * at.NODE);
  const firstMove = allocateChanges(kernel, fours * NODE_FREEDOMS);
  kernel.setWord(at.MOVES, firstMove);
  kernel.setWord(at.MOVES_END, firstMove + 16 * fours * NODE_FREEDOMS);
  const moveAt = (place: number, i: number): number => firstMove + 4 * (i * fours * LANES + place);
  const nodeAt = (place: number): number => first + Math.floor(place / LANES) * at.NODE + 4 * (place % LANES);
  for (let place = 0; place < fours * LANES; place += LANES)
    for (let i = 0; i < NODE_FREEDOMS; i++)
      kernel.setWord(nodeAt(place) + i * at.ROW + at.ROW_MOVE, moveAt(place, i));

  const [ofFreedom, moves] = [new Uint32Array(frame.mass.length), new Uint32Array(frame.mass.length)];
  grid.nodes.forEach((freedoms, node) =>
    freedoms.forEach((freedom, i) => {
      const row = nodeAt(grid.place(node)) + i * at.ROW;
      if (freedom < 0) return kernel.setSingle(row + at.ROW_SUPPORT, SUPPORT);
      ofFreedom[freedom] = row;
      moves[freedom] = moveAt(grid.place(node), i);
      kernel.setSingle(row + at.ROW_MASS, frame.mass[freedom]);
      kernel.setSingle(row + at.ROW_LOAD, staticLoad[freedom]);
      kernel.setWord(row + at.ROW_FREE, 0xffff_ffff);
    }),
  );
  const all = Array.from({ length: fours * NODE_FREEDOMS }, (_, i) => first + i * at.ROW);
  writeDamping(kernel, shaking, ofFreedom, all);
  return { first, ofNode: (node) => nodeAt(grid.place(node)), ofFreedom, moves };
}

function writeDamping(
  kernel: Kernel,
  { frame, damping }: Shaking,
  ofFreedom: Uint32Array,
  all: number[],
): void {
  const massive = [...frame.mass.keys()].filter((freedom) => frame.mass[freedom] > 0);
  const rows = !('modes' in damping)
    ? all
    : [...new Set(massive.map((freedom) => ofFreedom[freedom] - (ofFreedom[freedom] % 16)))];
  const list = kernel.words(rows);
  kernel.setWord(at.MOVING, list);
  kernel.setWord(at.MOVING_END, list + 4 * rows.length);
  if ('modes' in damping) {
    const factors = modalFactors(damping, frame.mass);
    const table = kernel.table(at.MODES, at.MODES_END, 64 * rows.length * Math.ceil(factors.length / 4));
    for (const freedom of massive) {
      const lane = ofFreedom[freedom] % 16;
      const place = table + 64 * rows.indexOf(ofFreedom[freedom] - lane) + lane;
      factors.forEach((factor, mode) =>
        kernel.setSingle(place + 64 * rows.length * Math.floor(mode / 4) + 16 * (mode % 4), factor[freedom]),
      );
    }
  } else {
    kernel.setSingle(at.MASS_DAMPING, damping.massFactor);
    kernel.setSingle(at.STIFFNESS_DAMPING, damping.stiffnessFactor);
    kernel.setWord(at.DAMPS_TANGENT, Number(damping.stiffness === 'tangent'));
  }
}
