import type { Readings } from './Readings';

const MOST_POINTS = 1500;
const MOST_FRAMES = 150;
const SHORTEST_INTERVAL = 0.05;

/** Thinned histories, of a bounded size however long the record is. */
export class Histories {
  readonly time: Float64Array;
  readonly roofDisplacement: Float64Array;
  readonly overturningMoment: Float64Array;
  readonly coreShear: Float64Array;
  /** At the base, by pier. */
  readonly pierMoments: Float64Array[];
  readonly pierCompressions: Float64Array[];
  /** By storey. */
  readonly beamRotations: Float64Array[];
  readonly beamShears: Float64Array[];
  /** The sway of every level, at every `frameStride`-th point. */
  readonly frames: Float64Array[];
  readonly frameStride: number;
  private readonly stride: number;

  constructor(
    private readonly readings: Readings,
    { steps, timeStep }: { steps: number; timeStep: number },
  ) {
    const { storeys } = readings.model;
    this.stride = Math.max(1, Math.round(SHORTEST_INTERVAL / timeStep), Math.ceil(steps / MOST_POINTS));
    const points = Math.floor(steps / this.stride) + 1;
    const history = (): Float64Array => new Float64Array(points);
    this.time = history();
    this.roofDisplacement = history();
    this.overturningMoment = history();
    this.coreShear = history();
    this.pierMoments = storeys[0].piers.map(history);
    this.pierCompressions = storeys[0].piers.map(history);
    this.beamRotations = storeys.map(history);
    this.beamShears = storeys.map(history);
    this.frameStride = Math.ceil(points / MOST_FRAMES);
    this.frames = Array.from(
      { length: Math.ceil(points / this.frameStride) },
      () => new Float64Array(storeys.length + 1),
    );
  }

  observe(step: number, time: number): void {
    if (step % this.stride !== 0) return;
    const { readings } = this;
    const point = step / this.stride;
    const storeys = this.beamShears.length;
    this.time[point] = time;
    this.roofDisplacement[point] = readings.sway(storeys);
    this.overturningMoment[point] = readings.overturningMoment(0);
    this.coreShear[point] = readings.coreShear(0);
    for (let pier = 0; pier < this.pierMoments.length; pier++) {
      this.pierMoments[pier][point] = readings.pierMoment(0, pier);
      this.pierCompressions[pier][point] = readings.pierCompression(0, pier);
    }
    for (let storey = 0; storey < storeys; storey++) {
      this.beamRotations[storey][point] = readings.beamRotation(storey);
      this.beamShears[storey][point] = readings.beamShear(storey);
    }
    if (point % this.frameStride !== 0) return;
    for (let level = 0; level <= storeys; level++)
      this.frames[point / this.frameStride][level] = readings.sway(level);
  }
}
