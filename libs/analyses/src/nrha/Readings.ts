import { readGauge, type Gauge, type Structure } from '@spandrel/mechanics';
import type { NonlinearModel } from '@spandrel/walls';
import { storeyGauges, type StoreyGauges } from './storeyGauges';

/** A structure's present state, as `StoreyGauges` defines it. */
export class Readings {
  private readonly storeys: StoreyGauges[];

  constructor(
    readonly model: NonlinearModel,
    private readonly structure: Structure,
  ) {
    this.storeys = storeyGauges(model);
  }

  /** Level 0 is the base. */
  sway(level: number): number {
    return level === 0 ? 0 : this.read(this.storeys[level - 1].sway);
  }

  drift(storey: number): number {
    return this.read(this.storeys[storey].drift);
  }

  /** The largest strain of any strip in a storey: in tension for sign 1, in compression for −1. */
  wallStrain(storey: number, sign: number): number {
    return this.largest(this.storeys[storey].edgeStrains, sign);
  }

  diagonalStrain(storey: number): number {
    return this.largest(this.storeys[storey].diagonalStrains, 1);
  }

  beamRotation(storey: number, bay = 0): number {
    return this.read(this.storeys[storey].beamRotations[bay]);
  }

  beamShear(storey: number, bay = 0): number {
    return this.read(this.storeys[storey].beamShears[bay]);
  }

  pierShear(storey: number, pier: number): number {
    return this.read(this.storeys[storey].pierShears[pier]);
  }

  pierCompression(storey: number, pier: number): number {
    return this.read(this.storeys[storey].pierCompressions[pier]);
  }

  pierMoment(storey: number, pier: number): number {
    return this.read(this.storeys[storey].pierMoments[pier]);
  }

  coreShear(storey: number): number {
    return this.read(this.storeys[storey].coreShear);
  }

  overturningMoment(storey: number): number {
    return this.read(this.storeys[storey].overturningMoment);
  }

  private read(gauge: Gauge): number {
    return readGauge(gauge, this.structure);
  }

  private largest(strains: Gauge[], sign: number): number {
    return strains.reduce((most, strain) => Math.max(most, sign * this.read(strain)), 0);
  }
}
