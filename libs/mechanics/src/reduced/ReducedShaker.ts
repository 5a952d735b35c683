import { reducedBytes } from '../generated/reducedBytes';
import { Kernel } from '../kernel/Kernel';
import { LANES } from '../kernel/lanes';
import * as at from './layout';

interface Code {
  sampleGrounds(table: number, end: number, stride: number): void;
  shake(table: number, end: number, turn: number): void;
}

/** What the runs of one building share. */
export interface ReducedSteps {
  /** A step's length: in the grounds' samples, and in radians of the first period. */
  stride: number;
  turn: number;
}

/** Shakes reduced models (see layout.ts), at a few nanoseconds a step. */
export class ReducedShaker {
  private readonly kernel = new Kernel<Code>(reducedBytes, { shared: false });
  private readonly room = this.kernel.allocate(0);
  private end = this.room;
  private singles = new Float32Array(this.kernel.code.memory.buffer);

  /**
   * @param models Each run's parameters in turn.
   * @param grounds Each run's ground velocities, from zero. The run goes on for one first period after them.
   * @returns Each run's peaks in turn.
   */
  shake(models: Float32Array, grounds: Float32Array[], { stride, turn }: ReducedSteps): Float32Array {
    const peaks = new Float32Array(grounds.length * at.PEAKS);
    const stepsOf = ({ length }: Float32Array): number => Math.ceil(length / stride + (2 * Math.PI) / turn);
    let [table, steps, sampled] = [0, 0, [] as Float32Array[]];
    for (let first = 0; first < grounds.length; first += LANES) {
      const four = grounds.slice(first, first + LANES);
      if (four.some((ground, lane) => ground !== sampled[lane])) {
        steps = Math.max(...four.map(stepsOf));
        table = this.sample((sampled = four), steps, stride);
      }
      const { singles } = this;
      for (let lane = 0; lane < four.length; lane++)
        for (let i = 0; i < at.PARAMETERS; i++)
          singles[at.MODELS / 4 + LANES * i + lane] = models[(first + lane) * at.PARAMETERS + i];
      this.kernel.code.shake(table, table + 16 * steps, turn);
      for (let lane = 0; lane < four.length; lane++)
        for (let i = 0; i < at.PEAKS; i++)
          peaks[(first + lane) * at.PEAKS + i] = singles[at.RESULTS / 4 + LANES * i + lane];
    }
    return peaks;
  }

  /** Returns the address of the table. */
  private sample(four: Float32Array[], steps: number, stride: number): number {
    const { kernel, room } = this;
    const end = four.reduce((sum, { byteLength }) => sum + byteLength, room + 16 * steps);
    if (end > this.end) {
      kernel.allocate(end - this.end);
      [this.end, this.singles] = [end, new Float32Array(kernel.code.memory.buffer)];
    }
    // A lane with no ground of its own reads the one before it.
    for (let lane = 0, [start, next] = [0, room + 16 * steps]; lane < LANES; lane++) {
      if (four[lane] && four[lane] !== four[lane - 1]) {
        [start, next] = [next, next + four[lane].byteLength];
        this.singles.set(four[lane], start / 4);
      }
      kernel.setWord(at.GROUNDS + 8 * lane, start);
      kernel.setWord(at.GROUNDS + 8 * lane + 4, next - 4);
    }
    kernel.code.sampleGrounds(room, room + 16 * steps, stride);
    return room;
  }
}
