import { GRAVITY } from '@spandrel/base';
import type { Motion } from '../Motion';

/** How many g each unit is. */
export const accelerationUnits = { g: 1, 'm/s2': 1 / GRAVITY, 'cm/s2': 0.01 / GRAVITY, gal: 0.01 / GRAVITY };

/** What the user says of a file. It must not contradict what the file says of itself. */
export interface RecordHints {
  unit?: keyof typeof accelerationUnits;
  /** s */
  dt?: number;
}

export interface RecordFormat {
  recognises(lines: string[]): boolean;
  read(lines: string[], hints: RecordHints): Motion;
}
