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

  drift(storey: number): number {
    return this.read(this.storeys[storey].drift);
  }

  /** The largest strain of any strip in a storey: in tension for sign 1, in compression for −1. */
  wallStrain(storey: number, sign: number): number {
    return this.storeys[storey].edgeStrains.reduce((most, edge) => Math.max(most, sign * this.read(edge)), 0);
  }

  beamRotation(storey: number, bay: number): number {
    return this.read(this.storeys[storey].beamRotations[bay]);
  }

  pierShear(storey: number, pier: number): number {
    return this.read(this.storeys[storey].pierShears[pier]);
  }

  pierCompression(storey: number, pier: number): number {
    return this.read(this.storeys[storey].pierCompressions[pier]);
  }

  overturningMoment(storey: number): number {
    return this.read(this.storeys[storey].overturningMoment);
  }

  private read(gauge: Gauge): number {
    return readGauge(gauge, this.structure);
  }
}
