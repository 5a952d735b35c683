import { count, measure } from '@spandrel/base';
import type { Damping, Mode } from '@spandrel/mechanics';
import { z } from 'zod';

export const dampingOptions = z.strictObject({
  damping: measure('Damping ratio').min(0).max(0.3).default(0.025),
  dampingModel: z
    .enum(['modal', 'initial-stiffness', 'tangent-stiffness'])
    .default('modal')
    .describe('Damping: modal, or Rayleigh on one of two stiffnesses'),
  dampedModes: count('Modes that modal damping acts on', 200).default(12),
  rayleighPeriods: z
    .strictObject({
      long: measure("Longer period at which Rayleigh damping has its ratio, over the first mode's")
        .positive()
        .default(1),
      short: measure("Shorter period at which Rayleigh damping has its ratio, over the first mode's")
        .positive()
        .default(0.2),
    })
    .prefault({}),
});

/** @param modes Those of the unloaded model: at least the first, and `dampedModes` of them for modal damping. */
export function buildDamping(modes: Mode[], options: z.output<typeof dampingOptions>): Damping {
  const { damping: ratio, dampingModel, rayleighPeriods } = options;
  if (dampingModel === 'modal') return { modes, ratio };
  const [low, high] = [rayleighPeriods.long, rayleighPeriods.short].map(
    (share) => modes[0].frequency / share,
  );
  return {
    massFactor: (2 * ratio * low * high) / (low + high),
    stiffnessFactor: (2 * ratio) / (low + high),
    stiffness: dampingModel === 'initial-stiffness' ? 'initial' : 'tangent',
  };
}
