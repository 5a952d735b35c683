// Nonlinear response history analysis of the planar model. docs/methods/nrha.md describes it.
import {
  buildingOf,
  criticalHeightOf,
  floorLevels,
  nonlinearModel,
  nonlinearModelOptions,
  type Building,
} from '@spandrel/walls';
import type { z } from 'zod';
import type { Analysis } from '../Analysis';
import { estimatedStrength } from '../capacity/mechanism';
import { curveSpecs } from './curveSpecs';
import { curvesOf } from './curvesOf';
import { shake, shakingOptions } from './shake';

const options = shakingOptions.extend(nonlinearModelOptions.shape);

interface Input {
  building: Building;
  /** m */
  criticalHeight: number;
  options: z.output<typeof options>;
}

function largest(values: ArrayLike<number>): number {
  return Math.max(...Array.from(values, Math.abs));
}

export const nrha: Analysis<Input['options'], Input> = {
  name: 'nrha',
  version: 1,
  label: 'Nonlinear response history',
  options,
  needsMotion: true,
  outputs: [
    { name: 'overturningMoment', label: 'Base overturning moment', unit: 'kN·m', headline: true },
    { name: 'coreShear', label: 'Base shear of the core', unit: 'kN' },
    { name: 'pierShear', label: 'Base shear of a pier', unit: 'kN' },
    {
      name: 'shearShareAtPeakMoment',
      label: "Largest pier's share of the shear at the peak moment",
      unit: '',
    },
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
  ],
  curves: curveSpecs,

  input: ({ design, options }) => ({
    building: buildingOf(design),
    criticalHeight: criticalHeightOf(design),
    options,
  }),

  cost: ({ building, options }, duration) =>
    (3e-6 * building.storeyHeights.length * (duration + options.freeVibration)) / options.timeStep,

  run({ building, criticalHeight, options }, motion) {
    if (!motion) throw new Error('nrha needs a motion');
    const estimate = estimatedStrength(building);
    const response = shake(nonlinearModel(building, { ...options, criticalHeight }), motion, options);
    const { envelopes, atPeakMoment, atPeakCoreShear, atPeakPierShear } = response;
    const shears = response.storeys[0].pierShears.map((channel) => atPeakMoment.values[channel]);
    const shear = Math.abs(shears.reduce((sum, shear) => sum + shear));
    return {
      outputs: {
        overturningMoment: atPeakMoment.peak,
        coreShear: atPeakCoreShear.peak,
        pierShear: atPeakPierShear.peak,
        ...(shear > 0 && { shearShareAtPeakMoment: largest(shears) / shear }),
        roofDisplacement: envelopes.displacement[envelopes.displacement.length - 1],
        storeyDrift: largest(envelopes.drift),
        residualDrift: largest(response.residualDrifts),
        wallTensionStrain: largest(envelopes.wallTension),
        wallCompressionStrain: largest(envelopes.wallCompression),
        ...(envelopes.diagonalTension && { diagonalTensionStrain: largest(envelopes.diagonalTension) }),
        ...(envelopes.beamRotation && { beamRotation: largest(envelopes.beamRotation) }),
        ...(estimate && {
          momentRatio: atPeakMoment.peak / estimate.moment,
          shearAmplification: atPeakCoreShear.peak / estimate.shear,
        }),
        energyError: response.energyError,
      },
      curves: curvesOf(response, floorLevels(building)),
    };
  },
};
