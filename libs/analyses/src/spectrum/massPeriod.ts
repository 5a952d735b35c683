import { naturalModes, Structure } from '@spandrel/mechanics';
import { linearModelOptions, parsePlan, type Design } from '@spandrel/walls';
import { stiffnessOnly } from '../capacity/firstMode';
import { massShares } from './combineModes';
import { elasticPlan, elasticRow, movedMass } from './ElasticCore';

/** The period (s) of the cracked elastic mode with which the modes come to move a share of the mass, along every axis. */
export function massPeriod(design: Design, share: number): number {
  const options = linearModelOptions.parse({});
  const core = design.plan
    ? elasticPlan(parsePlan(design), options)
    : elasticRow(stiffnessOnly(design), options);
  const axes = core.storeys[0].sways.map((_, axis) => movedMass(core, axis));
  for (let count = 6 * axes.length; ; count *= 2) {
    const modes = naturalModes(new Structure(core.frame), count);
    const needed = axes.map((moved) => {
      let sum = 0;
      return massShares(modes, moved).findIndex((each) => (sum += each) >= share);
    });
    if (!needed.includes(-1)) return (2 * Math.PI) / modes[Math.max(...needed)].frequency;
    if (modes.length < count) throw new Error('All the modes together must move all the mass.');
  }
}
