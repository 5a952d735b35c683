import type { Deformation } from '../elements/kinematics';
import * as at from './layout';
import type { Memory } from './Memory';

const SIDE = 4;

/** For each row of blocks, the first column of blocks in which some list of equations gives it a term. */
function firstColumns(lists: number[][], blocks: number): Int32Array {
  const first = Int32Array.from({ length: blocks }, (_, i) => i);
  for (const equations of lists) {
    const column = Math.floor(Math.min(...equations) / SIDE);
    for (const equation of equations) {
      const row = Math.floor(equation / SIDE);
      first[row] = Math.min(first[row], column);
    }
  }
  return first;
}

/** The products of blocks that a factorisation takes. */
function countProducts(first: Int32Array): number {
  let products = 0;
  for (let row = 0; row < first.length; row++)
    for (let column = first[row]; column <= row; column++)
      products += 1 + column - Math.max(first[row], first[column]);
  return products;
}

/** The equations' order, and the shape of their matrix. The order is the frame's own or its reverse, whichever costs less. */
export class Skyline {
  /** The number of equations, filled up to whole blocks. */
  readonly size: number;
  readonly bytes: number;
  private readonly reversed: boolean;
  private readonly first: Int32Array;
  /** Where each row's diagonal block lies, in bytes from the start of the matrix. */
  private readonly diagonals: Int32Array;

  /** @param couplings Each lists freedoms that one member joins. */
  constructor(
    private readonly freedoms: number,
    couplings: Deformation['freedoms'][],
  ) {
    const blocks = Math.ceil(freedoms / SIDE);
    const [forward, backward] = [false, true].map((reversed) =>
      firstColumns(
        couplings.map((list) => list.map((freedom) => (reversed ? freedoms - 1 - freedom : freedom))),
        blocks,
      ),
    );
    this.size = SIDE * blocks;
    this.reversed = countProducts(backward) < countProducts(forward);
    this.first = this.reversed ? backward : forward;
    let end = 0;
    this.diagonals = this.first.map((first, row) => (end += (row - first + 1) * at.BLOCK) - at.BLOCK);
    this.bytes = end;
  }

  equation(freedom: number): number {
    return this.reversed ? this.freedoms - 1 - freedom : freedom;
  }

  /** Where the term that joins two freedoms lies, in bytes from the start of the matrix. */
  slot(one: number, other: number): number {
    const [i, j] = [this.equation(one), this.equation(other)];
    return this.term(Math.max(i, j), Math.min(i, j));
  }

  /** The slots on the diagonal of the equations that only fill the last block. */
  spareSlots(): number[] {
    return Array.from({ length: this.size - this.freedoms }, (_, i) =>
      this.term(this.freedoms + i, this.freedoms + i),
    );
  }

  /** Writes the tables that the factorisation follows. Returns the address of the matrix. */
  write(memory: Memory): number {
    const { first, diagonals } = this;
    const matrix = memory.table(at.MATRIX, at.MATRIX_END, this.bytes);
    const solution = memory.allocate(4 * this.size);
    memory.setWord(at.SOLUTION, solution);
    const columns = Array.from(first, (): number[] => []);
    first.forEach((start, row) => {
      for (let column = start; column < row; column++) columns[column].push(row);
    });
    let pivot = memory.table(at.PIVOTS, at.PIVOTS_END, first.length * at.PIVOT);
    let below = memory.allocate((this.bytes / at.BLOCK) * at.BELOW);
    columns.forEach((rows, column) => {
      memory.setWord(pivot + at.PIVOT_BLOCK, matrix + diagonals[column]);
      memory.setWord(pivot + at.PIVOT_REACH, (column - first[column]) * at.BLOCK);
      memory.setWord(pivot + at.PIVOT_COLUMN, below);
      for (const row of rows) {
        memory.setWord(below + at.BELOW_BLOCK, matrix + diagonals[row] - (row - column) * at.BLOCK);
        memory.setWord(below + at.BELOW_REACH, (column - Math.max(first[row], first[column])) * at.BLOCK);
        memory.setWord(below + at.BELOW_SOLUTION, solution + 4 * SIDE * row);
        below += at.BELOW;
      }
      memory.setWord(pivot + at.PIVOT_COLUMN_END, below);
      pivot += at.PIVOT;
    });
    return matrix;
  }

  private term(row: number, column: number): number {
    const block = this.diagonals[row >> 2] - ((row >> 2) - (column >> 2)) * at.BLOCK;
    return block + 4 * (SIDE * (column % SIDE) + (row % SIDE));
  }
}
