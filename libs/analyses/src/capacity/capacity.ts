// The capacity and ductility estimate for coupled core walls. docs/methods/capacity.md gives its source.
import { GRAVITY, KPA_PER_MPA, measure } from '@spandrel/base';
import { spectralAcceleration, type Spectrum } from '@spandrel/motions';
import {
  beamWidth,
  concreteVolume,
  linearModelOptions,
  parseBuilding,
  pierSection,
  steelMass,
  type Building,
  type Coupling,
} from '@spandrel/walls';
import type { z } from 'zod';
import type { Analysis } from '../Analysis';
import { INTERACTION } from '../axes';
import { sectionDemands, sectionOutputs } from '../demands/sectionDemands';
import { firstMode } from './firstMode';
import { interactionCurves } from './interactionCurves';
import { mechanismOptions, solveMechanism } from './mechanism';

const options = mechanismOptions.extend({
  ...linearModelOptions.shape,
  higherModeFactor: measure('Amplification of shear by higher modes').positive().default(1.5),
  migrationFactor: measure("Amplification of a pier's shear by migration").positive().default(2),
});

export interface CapacityInput {
  building: Building;
  options: z.output<typeof options>;
  spectrum?: Spectrum;
  /** MPa */
  fck: number;
  bars: { anchorage: number; density: number };
}

/** The part of the core's shear that its most loaded pier may take, once shear has migrated to it. */
function pierShare(building: Building, migrationFactor: number): number {
  const inertias = building.piers.map((_, pier) => pierSection(building, 0, pier).inertia);
  if (inertias.length === 1) return 1;
  const elastic = Math.max(...inertias) / inertias.reduce((sum, inertia) => sum + inertia);
  return Math.min(migrationFactor * elastic, Math.max(1, migrationFactor / 2));
}

/** Those of the strongest beam and of the most stressed concrete one. A cantilever has neither. */
function beamOutputs({ building, fck }: CapacityInput, { strengths }: Coupling): Record<string, number> {
  let shear = -1,
    stress = -1;
  building.bays.forEach(({ kind, count, depth }, bay) =>
    strengths[bay].forEach((strength, storey) => {
      shear = Math.max(shear, strength / count);
      if (kind !== 'steel')
        stress = Math.max(stress, strength / (count * beamWidth(building, storey, bay) * depth));
    }),
  );
  return {
    ...(shear >= 0 && { beamShear: shear }),
    ...(stress >= 0 && { beamShearStress: stress / (KPA_PER_MPA * Math.sqrt(fck)) }),
  };
}

/** T over A fce, for the outer pier where it is larger. */
function shearRatio(building: Building, { shears }: Coupling): number {
  if (shears.length === 0) return 0;
  const ratio = (bay: number, pier: number): number =>
    shears[bay] / (pierSection(building, 0, pier).area * building.concrete.strength);
  return Math.max(ratio(0, 0), ratio(shears.length - 1, shears.length));
}

export const capacity: Analysis<CapacityInput['options'], CapacityInput> = {
  name: 'capacity',
  version: 1,
  label: 'Capacity and ductility estimate',
  options,
  needsMotion: false,
  takes: 'one-bent',
  spectrumAffects: ['ductility'],
  outputs: [
    { name: 'nT', label: 'Coupling shear ratio nT', unit: '' },
    {
      name: 'momentCapacity',
      label: 'Overturning moment capacity',
      unit: 'kN·m',
      headline: true,
      estimates: 'overturningMoment',
    },
    { name: 'degreeOfCoupling', label: 'Degree of coupling', unit: '' },
    { name: 'period', label: 'First period', unit: 's' },
    { name: 'overturningModalMass', label: 'Overturning modal mass', unit: 't·m' },
    { name: 'ductility', label: 'Ductility demand', unit: '', headline: true, needsSpectrum: true },
    { name: 'pierShearEstimate', label: 'Estimated pier base shear', unit: 'kN', estimates: 'pierShear' },
    { name: 'beamShear', label: 'Shear strength of one beam', unit: 'kN' },
    { name: 'beamShearStress', label: 'Beam shear stress over √fck (MPa)', unit: '' },
    { name: 'concreteVolume', label: 'Concrete volume', unit: 'm³' },
    { name: 'steelMass', label: 'Steel mass', unit: 't', headline: true },
    ...sectionOutputs,
  ],
  curves: [INTERACTION],

  input: ({ design, options, spectrum }) => ({
    building: parseBuilding(design),
    options,
    spectrum,
    fck: design.fck,
    bars: { anchorage: design.beam.anchorage, density: design.steel.density },
  }),

  withholds({ building: { bays } }, output) {
    if (output === 'beamShear' && bays.length === 0) return 'a cantilever has no beams';
    if (output === 'beamShearStress' && bays.every(({ kind }) => kind === 'steel'))
      return 'there are no concrete beams';
    return undefined;
  },

  cost: ({ building }) => 2e-5 * building.storeyHeights.length * building.piers.length,

  run(input) {
    const { building, options, spectrum, bars } = input;
    const mechanism = solveMechanism(building, options);
    const { coupling, couplingMoment, moment, shear } = mechanism;
    const { period, overturningModalMass } = firstMode(building, options);
    return {
      outputs: {
        nT: shearRatio(building, coupling),
        momentCapacity: moment,
        degreeOfCoupling: couplingMoment / moment,
        period,
        overturningModalMass,
        ...(spectrum && {
          ductility: (spectralAcceleration(spectrum, period) * GRAVITY * overturningModalMass) / moment,
        }),
        pierShearEstimate: shear * options.higherModeFactor * pierShare(building, options.migrationFactor),
        ...beamOutputs(input, coupling),
        concreteVolume: concreteVolume(building),
        steelMass: steelMass(building, bars, coupling),
        ...sectionDemands({ building }, input.fck, mechanism.symmetrical),
      },
      curves: { interaction: interactionCurves(mechanism) },
      ...(building.piers.length > 2 && {
        remark:
          'the shear factors of the capacity estimate were found for two piers; check pierShearEstimate by nrha',
      }),
    };
  },
};
