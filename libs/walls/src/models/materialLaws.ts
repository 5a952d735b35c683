import { inadmissible, measure } from '@spandrel/base';
import type { KentPark, MenegottoPinto } from '@spandrel/mechanics';
import { z } from 'zod';
import type { Materials } from '../building/Building';

export const materialOptions = z.strictObject({
  unconfinedResidual: measure("Unconfined concrete's residual strength over fce").min(0).max(1).default(0.2),
  unconfinedResidualStrain: measure('Strain at which unconfined concrete reaches its residual')
    .positive()
    .default(0.008),
  confinedStrength: measure("Confined concrete's strength over fce").min(1).default(1.2),
  confinedResidual: measure("Confined concrete's residual strength over fce").min(0).default(0.72),
  confinedResidualStrain: measure('Strain at which confined concrete reaches its residual')
    .positive()
    .default(0.03),
  hardening: measure("Steel's slope after yield over its modulus").min(0).max(0.5).default(0.01),
  r0: measure("Sharpness of the steel's first knee").min(1).max(50).default(20),
  c1: measure('Most that cycling takes from that sharpness').min(0).max(0.99).default(0.925),
  c2: measure('Plastic excursion, in yield strains, that takes half of it').positive().default(0.15),
});

export interface Laws {
  unconfined: KentPark;
  confined: KentPark;
  steel: MenegottoPinto;
  /** Of steel beams. */
  structural: MenegottoPinto;
  /** Bars that would yield only at a strain of one. */
  unyielding: MenegottoPinto;
}

export function materialLaws(
  { concrete, steel, beam }: Materials,
  options: z.output<typeof materialOptions>,
): Laws {
  const kentPark = (peak: number, residual: number, residualStrain: number): KentPark => {
    const strength = peak * concrete.strength;
    const peakStrain = (2 * strength) / concrete.modulus;
    if (residualStrain <= peakStrain || residual > peak) {
      throw inadmissible(
        `the concrete's residual must lie beyond and below its peak, at a strain of ${peakStrain.toPrecision(3)}`,
      );
    }
    return { law: 'kent-park', strength, peakStrain, residual: residual * concrete.strength, residualStrain };
  };
  const { hardening, r0, c1, c2 } = options;
  const { modulus } = steel;
  const yielding = (strength: number): MenegottoPinto => ({
    law: 'menegotto-pinto',
    strength,
    modulus,
    hardening,
    r0,
    c1,
    c2,
  });
  return {
    unconfined: kentPark(1, options.unconfinedResidual, options.unconfinedResidualStrain),
    confined: kentPark(options.confinedStrength, options.confinedResidual, options.confinedResidualStrain),
    steel: yielding(steel.strength),
    unyielding: yielding(modulus),
    structural: yielding(beam.yieldStrength),
  };
}
