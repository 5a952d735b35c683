import { modalFactors } from '../dynamics/ModalDamper';
import type { Shaking } from '../dynamics/Stepper';
import * as at from './layout';
import type { Memory } from './Memory';
import type { Skyline } from './Skyline';

/** Where a frame's equations lie in the kernel's memory. */
export interface Equations {
  /** The address of each freedom's lane of its row. */
  rows: Uint32Array;
  skyline: Skyline;
  matrix: number;
  /** The address of each direction of the ground. */
  directions: number[];
}

/** Writes the rows, the shape of the matrix, the masses, the directions of the ground and the damping. */
export function writeEquations(memory: Memory, shaking: Shaking, skyline: Skyline): Equations {
  const { frame, staticLoad, damping } = shaking;
  const { mass } = frame;
  const first = memory.table(at.ROWS, at.ROWS_END, (skyline.size / 2) * at.ROW);
  const rows = Uint32Array.from(mass, (_, freedom) => {
    const equation = skyline.equation(freedom);
    const row = first + (equation >> 1) * at.ROW + 8 * (equation % 2);
    memory.setDouble(row + at.ROW_MASS, mass[freedom]);
    memory.setDouble(row + at.ROW_LOAD, staticLoad[freedom]);
    return row;
  });
  const matrix = skyline.write(memory);

  const massive = [...mass.keys()].filter((freedom) => mass[freedom] > 0);
  const count = 2 * Math.ceil(massive.length / 2);
  const masses = memory.table(at.MASSES, at.MASSES_END, count * at.MASS);
  for (let i = 0; i < count; i++) {
    const [entry, freedom] = [masses + i * at.MASS, massive[i]];
    const fills = i >= massive.length;
    memory.setWord(entry + at.MASS_ROW, fills ? at.FIXED_ROW : rows[freedom]);
    memory.setWord(entry + at.MASS_DIAGONAL, fills ? at.SCRATCH : matrix + skyline.slot(freedom, freedom));
  }
  memory.setWord(at.MASS_VELOCITIES, memory.allocate(8 * count));
  memory.setWord(at.MASS_FORCES, memory.allocate(8 * count));
  const writeAtMasses = (address: number, values: Float64Array): void =>
    massive.forEach((freedom, i) => memory.setDouble(address + 8 * i, values[freedom]));

  const moving = shaking.influence?.map((shares) => shares.map((share, i) => share * mass[i])) ?? [mass];
  const table = memory.table(at.DIRECTIONS, at.DIRECTIONS_END, moving.length * at.DIRECTION);
  const directions = moving.map((values, i) => {
    const [direction, list] = [table + i * at.DIRECTION, memory.allocate(8 * count)];
    memory.setWord(direction + at.DIRECTION_MASSES, list);
    writeAtMasses(list, values);
    return direction;
  });

  if ('modes' in damping) {
    const factors = modalFactors(damping, mass);
    const modes = memory.table(at.MODES, at.MODES_END, 8 * count * factors.length);
    factors.forEach((factor, i) => writeAtMasses(modes + 8 * count * i, factor));
  } else {
    memory.setDouble(at.MASS_DAMPING, damping.massFactor);
    memory.setDouble(at.STIFFNESS_DAMPING, damping.stiffnessFactor);
    memory.setWord(at.DAMPS_TANGENT, Number(damping.stiffness === 'tangent'));
  }
  return { rows, skyline, matrix, directions };
}
