import { measure, SpandrelError } from '@spandrel/base';
import { z } from 'zod';
import type { Channels } from './channelsOf';

export const collapseOptions = z.strictObject({
  collapseDrift: measure('Storey drift that counts as collapse').positive().default(0.1),
  collapseShortening: measure("Loss of a storey's height, over that height, that counts as collapse")
    .positive()
    .default(0.03),
});

/** Throws if a storey has swayed over or been crushed. Only a state in equilibrium is ever judged. */
export function checkCollapse(
  storeys: Channels[],
  now: Float64Array,
  time: number,
  { collapseDrift, collapseShortening }: z.output<typeof collapseOptions>,
): void {
  for (let i = 0; i < storeys.length; i++) {
    if (Math.abs(now[storeys[i].drift]) > collapseDrift) throw collapse('drift', i, collapseDrift, time);
    if (now[storeys[i].shortening] > collapseShortening)
      throw collapse('shortening', i, collapseShortening, time);
  }
}

function collapse(measure: string, storey: number, limit: number, time: number): SpandrelError {
  return new SpandrelError(
    'collapsed',
    `the ${measure} of storey ${storey + 1} passed ${limit} at ${time.toFixed(2)} s`,
  );
}
