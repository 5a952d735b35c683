// The capacity and ductility estimate for coupled core walls. docs/methods/capacity.md gives its source.
import { GRAVITY, KPA_PER_MPA, measure } from '@spandrel/base';
import { spectralAcceleration, type Spectrum } from '@spandrel/motions';
import { buildingOf, concreteVolume, linearModelOptions, steelMass, type Building } from '@spandrel/walls';
import type { z } from 'zod';
import type { Analysis, Series } from '../Analysis';
import { INTERACTION } from '../axes';
import { firstMode } from './firstMode';
import { mechanismOf, mechanismOptions, type Mechanism } from './mechanism';

const options = mechanismOptions.extend({
  ...linearModelOptions.shape,
  higherModeFactor: measure('Amplification of shear by higher modes').positive().default(1.5),
  migrationFactor: measure("Amplification of a pier's shear by migration").positive().default(2),
});

interface Input {
  building: Building;
  options: z.output<typeof options>;
  spectrum?: Spectrum;
  /** MPa */
  fck: number;
  bars: { anchorage: number; density: number };
}

function interactionCurves({ coupling, tension, compression }: Mechanism): Series[] {
  const outline = [
    ...tension.surface.outline(),
    ...compression.surface
      .outline()
      .map(({ axial, moment }) => ({ axial, moment: -moment }))
      .reverse(),
  ];
  return [
    { name: 'N-M surface', x: outline.map((point) => point.moment), y: outline.map((point) => point.axial) },
    { name: 'Estimate, tension pier', x: [0, tension.moment], y: [coupling.gravity, tension.axial] },
    {
      name: 'Estimate, compression pier',
      x: [0, -compression.moment],
      y: [coupling.gravity, compression.axial],
    },
  ];
}

export const capacity: Analysis<Input['options'], Input> = {
  name: 'capacity',
  version: 1,
  label: 'Capacity and ductility estimate',
  options,
  needsMotion: false,
  outputs: [
    { name: 'nT', label: 'Coupling shear ratio nT', unit: '' },
    { name: 'momentCapacity', label: 'Overturning moment capacity', unit: 'kN·m', headline: true },
    { name: 'degreeOfCoupling', label: 'Degree of coupling', unit: '' },
    { name: 'period', label: 'First period', unit: 's' },
    { name: 'overturningModalMass', label: 'Overturning modal mass', unit: 't·m' },
    { name: 'ductility', label: 'Ductility demand', unit: '', headline: true, needsSpectrum: true },
    { name: 'pierShearEstimate', label: 'Estimated pier base shear', unit: 'kN' },
    { name: 'beamShear', label: 'Shear strength of one beam', unit: 'kN' },
    { name: 'beamShearStress', label: 'Beam shear stress over √fck (MPa)', unit: '' },
    { name: 'concreteVolume', label: 'Concrete volume', unit: 'm³' },
    { name: 'steelMass', label: 'Steel mass', unit: 't', headline: true },
  ],
  curves: [INTERACTION],

  input: ({ design, options, spectrum }) => ({
    building: buildingOf(design),
    options,
    spectrum,
    fck: design.fck,
    bars: { anchorage: design.beam.anchorage, density: design.steel.density },
  }),

  cost: ({ building }) => 4e-5 * building.storeyHeights.length,

  run({ building, options, spectrum, fck, bars }) {
    const mechanism = mechanismOf(building, options);
    const { coupling, moment, shear } = mechanism;
    const { period, overturningModalMass } = firstMode(building, options);
    const { count, depth, width = Math.min(...building.pier.thicknesses) } = building.beam;
    const beamShear = coupling.shear / (building.storeyHeights.length * count);
    return {
      outputs: {
        nT: coupling.nT,
        momentCapacity: moment,
        degreeOfCoupling: (coupling.shear * coupling.leverArm) / moment,
        period,
        overturningModalMass,
        ...(spectrum && {
          ductility: (spectralAcceleration(spectrum, period) * GRAVITY * overturningModalMass) / moment,
        }),
        pierShearEstimate: (shear / 2) * options.higherModeFactor * options.migrationFactor,
        beamShear,
        // All beams are equally strong, so the narrowest is the most stressed.
        beamShearStress: beamShear / (width * depth * KPA_PER_MPA * Math.sqrt(fck)),
        concreteVolume: concreteVolume(building),
        steelMass: steelMass(building, bars),
      },
      curves: { interaction: interactionCurves(mechanism) },
    };
  },
};
