import type { Correction } from '../correction/correctMotion';
import type { Line } from './lines';

/** What the user says of a file. It must not contradict what the file says of itself. */
export interface RecordHints extends Correction {
  unit?: string;
  /** s */
  dt?: number;
  /** A channel's name, or its position from 1. */
  component?: string;
  /** Tells that a channel with no name is vertical, as in TCU065-V.txt. */
  fileName?: string;
}

/** One series of accelerations, as a file gives it. */
export interface Channel {
  name: string;
  /** Where the name alone does not tell. */
  vertical?: boolean;
  values: number[];
  unit?: string;
  /** s */
  dt?: number;
  /** The peak that the header states, in `peakUnit` or else in `unit`. */
  peak?: number;
  peakUnit?: string;
  /** What tells its earthquake from others. */
  earthquake?: string;
  /** The file says that it is as the instrument gave it. */
  uncorrected?: boolean;
  warning?: string;
}

export interface RecordFormat {
  name: string;
  /** Fits a line near the top of such a file, and of no other. */
  mark: RegExp;
  read(lines: Line[]): Channel[];
}
