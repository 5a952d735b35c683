import type { Readings } from './Readings';

/** The piers' moments and shears over height, at the instant when some demand is largest. */
export class PeakInstant {
  peak = 0;
  time = 0;
  /** By pier, then by storey. */
  readonly moments: Float64Array[];
  readonly shears: Float64Array[];

  constructor(private readonly readings: Readings) {
    const { storeys } = readings.model;
    this.moments = storeys[0].piers.map(() => new Float64Array(storeys.length));
    this.shears = storeys[0].piers.map(() => new Float64Array(storeys.length));
  }

  observe(time: number, demand: number): void {
    if (Math.abs(demand) <= this.peak) return;
    this.peak = Math.abs(demand);
    this.time = time;
    for (let pier = 0; pier < this.moments.length; pier++) {
      for (let storey = 0; storey < this.moments[pier].length; storey++) {
        this.moments[pier][storey] = this.readings.pierMoment(storey, pier);
        this.shears[pier][storey] = this.readings.pierShear(storey, pier);
      }
    }
  }
}
