// What the network of rows forecasts, and the simple estimates that its answers correct.
import { reduced } from '@spandrel/mechanics';
import type { Proportions } from './Proportions';

/** The outputs that the network of rows gives, in its order. */
export const ROW_OUTPUTS = [
  'overturningMoment',
  'coreShear',
  'roofDisplacement',
  'storeyDrift',
  'residualDrift',
  'wallTensionStrain',
  'wallCompressionStrain',
  'beamRotation',
  'diagonalTensionStrain',
  'pierShear',
  'couplingAtPeakMoment',
] as const;

/** Added before a logarithm is taken, to outputs that may be zero and matter little when they are small. */
export const FLOORS: Record<string, number> = {
  residualDrift: 1e-4,
  wallTensionStrain: 1e-4,
  couplingAtPeakMoment: 0.1,
  roofTwist: 1e-4,
};

/** The outputs that the reduced model is tuned to give, in the order of its first peaks. */
export const TUNED_OUTPUTS = [
  'roofDisplacement',
  'storeyDrift',
  'overturningMoment',
  'coreShear',
  'beamRotation',
] as const;

/** The logarithms of a building's sizes: of each tuned output for a peak of one, and then of what the other outputs' estimates need. */
export function buildingSizes(building: Proportions): number[] {
  const { roof, height, moment, shear, beamRotation, barStrain, wallStrain, pierShare, coupling } = building;
  const drift = roof / height;
  return [
    ...[roof, drift * building.elevation.modes.peakDrift, moment, shear, drift * beamRotation],
    ...[
      barStrain / beamRotation,
      drift * wallStrain,
      (1 + pierShare) / 2,
      coupling + FLOORS.couplingAtPeakMoment,
    ],
  ].map(Math.log);
}

/** Writes the logarithms of the estimates of one run's outputs, from those of the reduced model's peaks. */
export function writeEstimates(
  sizes: number[],
  peaks: Float32Array,
  estimates: Float32Array,
  at: number,
): void {
  const { log, exp } = Math;
  const [barStrain, wallStrain, pierShare, coupling] = [sizes[5], sizes[6], sizes[7], sizes[8]];
  const sized = (peak: number): number => sizes[peak] + peaks[peak];
  const strain = wallStrain + peaks[reduced.ROOF];
  estimates[at++] = sized(reduced.MOMENT);
  estimates[at++] = sized(reduced.SHEAR);
  estimates[at++] = sized(reduced.ROOF);
  estimates[at++] = sized(reduced.DRIFT);
  estimates[at++] = log(0.02 * exp(sized(reduced.DRIFT)) + FLOORS.residualDrift);
  estimates[at++] = log(0.6 * exp(strain) + FLOORS.wallTensionStrain);
  estimates[at++] = strain / 2 - 4;
  estimates[at++] = sized(reduced.BEAM_PEAK);
  estimates[at++] = sized(reduced.BEAM_PEAK) + barStrain;
  estimates[at++] = sized(reduced.SHEAR) + pierShare;
  estimates[at] = coupling;
}
