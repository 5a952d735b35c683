// The plastic mechanism: every beam yields, and both piers reach their N-M surfaces at the base.
import { inadmissible, measure } from '@spandrel/base';
import { InteractionSurface } from '@spandrel/mechanics';
import { couplingOf, heightOf, mirrored, pierSection, type Building, type Coupling } from '@spandrel/walls';
import { z } from 'zod';

export const mechanismOptions = z.strictObject({
  concretePeakStrain: measure('Strain at which concrete reaches fce on the N-M surface')
    .positive()
    .default(0.002),
  concreteStrainLimit: measure('Concrete strain that bounds the N-M surface').positive().default(0.003),
  steelStrainLimit: measure('Steel strain that bounds the N-M surface').positive().default(0.01),
  resultantHeight: measure("Height of the first mode's resultant over that of the building")
    .positive()
    .max(1)
    .default(0.7),
});

export interface PierAtYield {
  surface: InteractionSurface;
  /** kN, compression positive. */
  axial: number;
  /** kN·m */
  moment: number;
}

export interface Mechanism {
  coupling: Coupling;
  tension: PierAtYield;
  compression: PierAtYield;
  /** Mtot (kN·m). */
  moment: number;
  /** The first mode's base shear at Mtot (kN). */
  shear: number;
}

export function mechanismOf(building: Building, options: z.output<typeof mechanismOptions>): Mechanism {
  const { concrete, steel } = building;
  const coupling = couplingOf(building);
  const { flange, legs } = pierSection(building, 0);
  const materials = {
    ...options,
    concreteStrength: concrete.strength,
    steelStrength: steel.strength,
    steelModulus: steel.modulus,
  };
  const [tension, compression] = [
    { bands: [flange, ...legs], axial: coupling.gravity - coupling.shear, name: 'tension' },
    { bands: [flange, ...legs].map(mirrored), axial: coupling.gravity + coupling.shear, name: 'compression' },
  ].map(({ bands, axial, name }): PierAtYield => {
    const surface = new InteractionSurface(bands, materials);
    const balance = surface.balancePoint().axial;
    if (name === 'compression' && axial > balance) {
      throw inadmissible(
        `the compression pier's ${axial.toFixed(0)} kN is past its balance point, ${balance.toFixed(0)} kN`,
      );
    }
    return { surface, axial, moment: surface.momentAt(axial) };
  });
  const moment = tension.moment + compression.moment + coupling.shear * coupling.leverArm;
  return {
    coupling,
    tension,
    compression,
    moment,
    shear: moment / (options.resultantHeight * heightOf(building)),
  };
}

/** Mtot (kN·m) and its first-mode base shear (kN) under the default options, where the method applies. */
export function estimatedStrength(building: Building): { moment: number; shear: number } | undefined {
  return mechanismOf(building, mechanismOptions.parse({}));
}
