import type { Output } from '../Analysis';
import type { Channels } from './channels';
import type { PeakInstant } from './PeakInstant';
import type { Response } from './shake';

export const outputSpecs: Output[] = [
  { name: 'overturningMoment', label: 'Base overturning moment', unit: 'kN·m', headline: true },
  { name: 'coreShear', label: 'Base shear of the core', unit: 'kN' },
  { name: 'pierShear', label: 'Base shear of a pier', unit: 'kN' },
  {
    name: 'shearShareAtPeakMoment',
    label: "Largest pier's share of the shear at the peak moment",
    unit: '',
  },
  { name: 'couplingAtPeakMoment', label: 'Degree of coupling at the peak moment', unit: '' },
  { name: 'roofDisplacement', label: 'Roof displacement', unit: 'm' },
  { name: 'storeyDrift', label: 'Storey drift', unit: '', headline: true },
  { name: 'residualDrift', label: 'Residual drift', unit: '' },
  { name: 'wallTensionStrain', label: 'Wall tension strain', unit: '' },
  { name: 'wallCompressionStrain', label: 'Wall compression strain', unit: '' },
  { name: 'diagonalTensionStrain', label: 'Diagonal tension strain', unit: '' },
  { name: 'beamRotation', label: 'Beam chord rotation', unit: 'rad' },
  { name: 'momentRatio', label: 'Overturning moment over the estimated capacity', unit: '' },
  { name: 'shearAmplification', label: "Core shear over the first mode's at that capacity", unit: '' },
  { name: 'energyError', label: 'Energy balance error', unit: '' },
];

function largest(values: ArrayLike<number>): number {
  return Math.max(...Array.from(values, Math.abs));
}

/** How the base shares its load at an instant. Without any load there are no shares. */
function sharesAt({ values }: PeakInstant, base: Channels): Record<string, number> {
  const [shear, moment] = [values[base.coreShear], values[base.overturningMoment]];
  if (shear === 0 || moment === 0) return {};
  return {
    shearShareAtPeakMoment: largest(base.pierShears.map((channel) => values[channel] / shear)),
    ...(base.pierShears.length > 1 && {
      couplingAtPeakMoment: Math.abs(1 - values[base.wallMoment] / moment),
    }),
  };
}

/** @param estimate The capacity estimate's moment (kN·m) and base shear (kN), where its method applies. */
export function collectOutputs(
  response: Response,
  estimate?: { moment: number; shear: number },
): Record<string, number> {
  const { envelopes } = response;
  const { atPeakMoment, atPeakCoreShear, atPeakPierShear, residualDrifts } = response.recorded;
  return {
    overturningMoment: atPeakMoment.peak,
    coreShear: atPeakCoreShear.peak,
    pierShear: atPeakPierShear.peak,
    ...sharesAt(atPeakMoment, response.storeys[0]),
    roofDisplacement: envelopes.displacement[envelopes.displacement.length - 1],
    storeyDrift: largest(envelopes.drift),
    residualDrift: largest(residualDrifts),
    wallTensionStrain: largest(envelopes.wallTension),
    wallCompressionStrain: largest(envelopes.wallCompression),
    ...(envelopes.diagonalTension && { diagonalTensionStrain: largest(envelopes.diagonalTension) }),
    ...(envelopes.beamRotation && { beamRotation: largest(envelopes.beamRotation) }),
    ...(estimate && {
      momentRatio: atPeakMoment.peak / estimate.moment,
      shearAmplification: atPeakCoreShear.peak / estimate.shear,
    }),
    energyError: response.energyError,
  };
}
