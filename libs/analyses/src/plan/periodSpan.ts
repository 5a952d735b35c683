import { parsePlan, type Design } from '@spandrel/walls';
import { planarPeriod } from '../capacity/firstMode';
import { crackedModes, dominantPeriod, firstModes } from './modes';

/**
 * The shorter and the longer of the first periods in x and y (s), of the cracked elastic model at its default
 * stiffnesses. A row of piers has only one.
 */
export function periodSpan(design: Design): [shorter: number, longer: number] {
  const modes = design.plan && firstModes(crackedModes(parsePlan(design)));
  const periods = modes ? [0, 1].map((axis) => dominantPeriod(modes, axis)) : [planarPeriod(design)];
  return [Math.min(...periods), Math.max(...periods)];
}

/** T1 (s): the longer of the two. */
export function firstPeriod(design: Design): number {
  return periodSpan(design)[1];
}
