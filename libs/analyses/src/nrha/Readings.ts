import { measureOn, type Structure } from '@spandrel/mechanics';
import type { NonlinearModel } from '@spandrel/walls';

// The freedoms of an element's first node.
const HORIZONTAL = 0;
const VERTICAL = 1;
const ROTATION = 2;

/** A structure's present state in the engineer's terms (kN, m). Sway to the right, and what resists it, is positive. */
export class Readings {
  constructor(
    readonly model: NonlinearModel,
    private readonly structure: Structure,
  ) {}

  /** The mean of the piers' displacements; level 0 is the base. */
  sway(level: number): number {
    if (level === 0) return 0;
    const nodes = this.model.nodes[level];
    let sum = 0;
    for (let pier = 0; pier < nodes.length; pier++)
      sum += this.structure.displacement[nodes[pier].freedoms[0]];
    return sum / nodes.length;
  }

  drift(storey: number): number {
    const { nodes } = this.model;
    return (this.sway(storey + 1) - this.sway(storey)) / (nodes[storey + 1][0].y - nodes[storey][0].y);
  }

  /** The largest strain of any strip in a storey: in tension for sign 1, in compression for −1. */
  wallStrain(storey: number, sign: number): number {
    return this.largest(this.model.storeys[storey].edgeStrains, sign);
  }

  diagonalStrain(storey: number): number {
    return this.largest(this.model.storeys[storey].beams[0].diagonalStrains, 1);
  }

  beamRotation(storey: number): number {
    return measureOn(this.model.storeys[storey].beams[0].chordRotation, this.structure.displacement);
  }

  /** Of all of a floor's beams together. */
  beamShear(storey: number): number {
    const { bars } = this.model.storeys[storey].beams[0];
    let sum = 0;
    for (let i = 0; i < bars.length; i++) sum += this.structure.endForce(bars[i], VERTICAL);
    return sum;
  }

  pierShear(storey: number, pier: number): number {
    return -this.structure.endForce(this.model.storeys[storey].piers[pier], HORIZONTAL);
  }

  pierCompression(storey: number, pier: number): number {
    return this.structure.endForce(this.model.storeys[storey].piers[pier], VERTICAL);
  }

  /** At the foot of the storey. */
  pierMoment(storey: number, pier: number): number {
    return this.structure.endForce(this.model.storeys[storey].piers[pier], ROTATION);
  }

  coreShear(storey: number): number {
    return this.pierShear(storey, 0) + this.pierShear(storey, 1);
  }

  /** M1 + M2 + T c, at the foot of the storey. */
  overturningMoment(storey: number): number {
    const nodes = this.model.nodes[storey];
    let sum = 0;
    for (let pier = 0; pier < nodes.length; pier++)
      sum += this.pierMoment(storey, pier) + this.pierCompression(storey, pier) * nodes[pier].x;
    return sum;
  }

  private largest(strains: NonlinearModel['storeys'][number]['edgeStrains'], sign: number): number {
    let most = 0;
    for (let i = 0; i < strains.length; i++)
      most = Math.max(most, sign * measureOn(strains[i], this.structure.displacement));
    return most;
  }
}
