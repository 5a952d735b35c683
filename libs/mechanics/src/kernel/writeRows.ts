import { modalFactors } from '../dynamics/ModalDamper';
import type { Shaking } from '../dynamics/Stepper';
import type { Folding, Place } from './Folding';
import type { Kernel } from './Kernel';
import * as at from './layout';

/** Far stiffer than any member, and far from overflow in a 3 × 3 determinant. */
const SUPPORT = 1e60;

export interface Rows {
  /** The address of a node's first row, in its lane. */
  ofPlace(place: Place): number;
  /** The address of each freedom's row, in its lane. */
  ofFreedom: Uint32Array;
}

/** Writes what belongs to the freedoms: supports, masses, loads and damping. */
export function writeRows(kernel: Kernel, { frame, staticLoad, damping }: Shaking, folding: Folding): Rows {
  const { slots, width, nodes } = folding;
  const first = kernel.table(at.ROWS, at.ROWS_END, slots * at.NODE);
  // The fixed nodes' rows come next, out of the table's sight.
  kernel.allocate(at.NODE);
  const ofPlace = ({ slot, lane }: Place): number => first + slot * at.NODE + 8 * lane;
  const ofFreedom = new Uint32Array(frame.mass.length);
  // Lane 1 may start with a node that only makes the lanes equal.
  for (let node = 0; node < 2 * slots - width; node++) {
    for (let i = 0; i < 3; i++) {
      const row = ofPlace(folding.placeOf(node)) + i * at.ROW;
      const freedom = nodes[node]?.[i] ?? -1;
      if (freedom < 0) {
        kernel.setDouble(row + at.ROW_SUPPORT, SUPPORT);
        continue;
      }
      ofFreedom[freedom] = row;
      kernel.setDouble(row + at.ROW_MASS, frame.mass[freedom]);
      kernel.setDouble(row + at.ROW_LOAD, staticLoad[freedom]);
      for (const half of [0, 4]) kernel.setWord(row + at.ROW_FREE + half, 0xffff_ffff);
    }
  }
  if ('modes' in damping) {
    writeModes(kernel, modalFactors(damping, frame.mass), frame.mass, ofFreedom);
  } else {
    kernel.setDouble(at.MASS_DAMPING, damping.massFactor);
    kernel.setDouble(at.STIFFNESS_DAMPING, damping.stiffnessFactor);
    kernel.setWord(at.DAMPS_TANGENT, Number(damping.stiffness === 'tangent'));
  }
  return { ofPlace, ofFreedom };
}

function writeModes(kernel: Kernel, factors: Float64Array[], mass: Float64Array, rowOf: Uint32Array): void {
  const freedoms = [...mass.keys()].filter((freedom) => mass[freedom] > 0);
  const laneBytes = (freedom: number): number => rowOf[freedom] % 16;
  const rows = [...new Set(freedoms.map((freedom) => rowOf[freedom] - laneBytes(freedom)))];
  const list = kernel.table(at.MASSES, at.MASSES_END, 4 * rows.length);
  rows.forEach((row, i) => kernel.setWord(list + 4 * i, row));
  const table = kernel.table(at.MODES, at.MODES_END, 64 * rows.length * Math.ceil(factors.length / 4));
  for (const freedom of freedoms) {
    const place = table + 64 * rows.indexOf(rowOf[freedom] - laneBytes(freedom)) + laneBytes(freedom);
    factors.forEach((factor, mode) =>
      kernel.setDouble(place + 64 * rows.length * Math.floor(mode / 4) + 16 * (mode % 4), factor[freedom]),
    );
  }
}
