const MOST_POINTS = 1500;
const SHORTEST_INTERVAL = 0.05;

/** Thinned histories of some channels, of a bounded size however long the record is. */
export class Histories {
  readonly time: number[] = [];
  private readonly stride: number;
  private readonly values: Float64Array;

  constructor(
    private readonly channels: number[],
    { steps, timeStep }: { steps: number; timeStep: number },
  ) {
    this.stride = Math.max(1, Math.round(SHORTEST_INTERVAL / timeStep), Math.ceil(steps / MOST_POINTS));
    this.values = new Float64Array(channels.length * (Math.floor(steps / this.stride) + 1));
  }

  observe(step: number, time: number, now: Float64Array): void {
    if (step % this.stride !== 0) return;
    const { channels, values } = this;
    const start = channels.length * (this.time.push(time) - 1);
    for (let i = 0; i < channels.length; i++) values[start + i] = now[channels[i]];
  }

  /** A channel's values at every `stride`-th point. */
  of(channel: number, stride = 1): number[] {
    const history: number[] = [];
    const column = this.channels.indexOf(channel);
    for (let point = 0; point < this.time.length; point += stride)
      history.push(this.values[point * this.channels.length + column]);
    return history;
  }
}
