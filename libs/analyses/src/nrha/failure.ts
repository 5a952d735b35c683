// Failures that the model does not simulate. Each is a limit whose passing counts as collapse.
import { measure } from '@spandrel/base';
import { totalHeight, type Building } from '@spandrel/walls';
import { z } from 'zod';
import type { Channels } from './channels';
import { compressionSlenderness, driftCapacity, shearStrength, shearUnit } from './wallCapacity';

const limit = (label: string, unit = ''): z.ZodOptional<z.ZodNumber> =>
  measure(`${label} that counts as collapse`, unit)
    .positive()
    .max(0.5, 'must be at most 0.5; a bare number is a fraction, so write % after a percentage')
    .optional();

export const failureOption = z
  .strictObject({
    beamRotation: limit('Beam chord rotation', 'rad'),
    diagonalTensionStrain: limit('Diagonal tension strain'),
    wallTensionStrain: limit('Wall tension strain'),
    wallCompressionStrain: limit('Wall compression strain'),
    shearStress: measure("A pier's shear over Acv √fce, in MPa, that counts as collapse")
      .positive()
      .max(2, 'must be at most 2; it is for stresses in MPa, so 10 √psi is 0.83')
      .optional(),
    horizontalRatio: measure("Piers' horizontal steel ratio; shear above the strength it gives is collapse")
      .min(0)
      .max(0.05)
      .optional(),
    driftCapacity: z
      .enum(['aci318-19'])
      .optional()
      .describe("Rule for the piers' drift capacity; roof drift above it is collapse"),
  })
  .optional();

export type FailureLimits = NonNullable<z.output<typeof failureOption>>;

export interface FailureCriteria {
  building: Building;
  limits: FailureLimits;
}

interface Bound {
  channel: number;
  low: number;
  high: number;
  cause: string;
}

function storeyBounds({ building, limits }: FailureCriteria, channels: Channels, storey: number): Bound[] {
  const bounds = (demand: string, watched: number[], most: number | undefined, sign = 0): Bound[] =>
    most === undefined
      ? []
      : watched.map((channel) => ({
          channel,
          low: sign > 0 ? -Infinity : -most,
          high: sign < 0 ? Infinity : most,
          cause: `the ${demand} of storey ${storey + 1} passed ${most}`,
        }));
  const { shearStress, horizontalRatio } = limits;
  const shears = channels.pierShears.flatMap((channel, pier): Bound[] => {
    const most = Math.min(
      shearStress === undefined ? Infinity : shearStress * shearUnit(building, storey, pier),
      horizontalRatio === undefined ? Infinity : shearStrength(building, storey, pier, horizontalRatio),
    );
    const cause = `the shear of pier ${pier + 1} in storey ${storey + 1} passed ${most.toFixed(0)} kN`;
    return most < Infinity ? [{ channel, low: -most, high: most, cause }] : [];
  });
  return [
    ...bounds('beam rotation', channels.beamRotations, limits.beamRotation),
    ...bounds('diagonal tension strain', channels.diagonalStrains, limits.diagonalTensionStrain, 1),
    ...bounds('wall tension strain', channels.edgeStrains, limits.wallTensionStrain, 1),
    ...bounds('wall compression strain', channels.edgeStrains, limits.wallCompressionStrain, -1),
    ...shears,
  ];
}

/** A pier whose drift capacity is watched. The capacity falls as the peak of its base shear grows. */
interface WatchedPier {
  shear: number;
  unit: number;
  peakStress: number;
  toRight: number;
  toLeft: number;
}

/** Watches one run, state by state. */
export class FailureCheck {
  private readonly bounds: Bound[];
  private readonly piers: WatchedPier[];
  private readonly roof: number;
  private readonly height: number;

  constructor(criteria: FailureCriteria, storeys: Channels[]) {
    const { building, limits } = criteria;
    this.bounds = storeys.flatMap((channels, storey) => storeyBounds(criteria, channels, storey));
    this.piers = (limits.driftCapacity ? storeys[0].pierShears : []).map((shear, pier) => ({
      shear,
      unit: shearUnit(building, 0, pier),
      peakStress: 0,
      toRight: compressionSlenderness(building, pier, 1),
      toLeft: compressionSlenderness(building, pier, -1),
    }));
    this.roof = storeys[storeys.length - 1].sway;
    this.height = totalHeight(building);
  }

  /** Takes the values of all channels in the next state of equilibrium. Gives the cause, if a limit is passed. */
  findCause(now: Float64Array): string | undefined {
    const { bounds, piers } = this;
    for (let i = 0; i < bounds.length; i++) {
      const { channel, low, high, cause } = bounds[i];
      if (now[channel] > high || now[channel] < low) return cause;
    }
    const drift = now[this.roof] / this.height;
    for (let i = 0; i < piers.length; i++) {
      const pier = piers[i];
      pier.peakStress = Math.max(pier.peakStress, Math.abs(now[pier.shear]) / pier.unit);
      const capacity = driftCapacity(drift > 0 ? pier.toRight : pier.toLeft, pier.peakStress);
      if (Math.abs(drift) > capacity)
        return `the roof drift passed the drift capacity of pier ${i + 1}, ${capacity.toFixed(4)},`;
    }
    return undefined;
  }
}
