import type { Readings } from './Readings';

/** The peak of each demand at each storey so far, as magnitudes. */
export class Envelopes {
  readonly displacement: Float64Array;
  readonly drift: Float64Array;
  readonly wallTension: Float64Array;
  readonly wallCompression: Float64Array;
  readonly diagonalTension: Float64Array;
  readonly beamRotation: Float64Array;
  readonly coreShear: Float64Array;
  readonly pierShear: Float64Array;
  readonly overturningMoment: Float64Array;
  readonly pierMoment: Float64Array;

  constructor(private readonly readings: Readings) {
    const zeros = (): Float64Array => new Float64Array(readings.model.storeys.length);
    this.displacement = zeros();
    this.drift = zeros();
    this.wallTension = zeros();
    this.wallCompression = zeros();
    this.diagonalTension = zeros();
    this.beamRotation = zeros();
    this.coreShear = zeros();
    this.pierShear = zeros();
    this.overturningMoment = zeros();
    this.pierMoment = zeros();
  }

  observe(): void {
    const { readings } = this;
    for (let s = 0; s < this.drift.length; s++) {
      raise(this.displacement, s, readings.sway(s + 1));
      raise(this.drift, s, readings.drift(s));
      raise(this.wallTension, s, readings.wallStrain(s, 1));
      raise(this.wallCompression, s, readings.wallStrain(s, -1));
      raise(this.diagonalTension, s, readings.diagonalStrain(s));
      raise(this.beamRotation, s, readings.beamRotation(s));
      raise(this.overturningMoment, s, readings.overturningMoment(s));
      let coreShear = 0;
      for (let pier = 0; pier < 2; pier++) {
        const shear = readings.pierShear(s, pier);
        coreShear += shear;
        raise(this.pierShear, s, shear);
        raise(this.pierMoment, s, readings.pierMoment(s, pier));
      }
      raise(this.coreShear, s, coreShear);
    }
  }
}

function raise(peaks: Float64Array, storey: number, value: number): void {
  peaks[storey] = Math.max(peaks[storey], Math.abs(value));
}
