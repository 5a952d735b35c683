import { count, measure } from '@spandrel/base';
import { z } from 'zod';
import { barFields } from './barFields';
import { overHeight } from './overHeight';
import { length, MOST_PIERS } from './pierFields';

const kind = z.enum(['diagonal', 'conventional', 'steel']).describe('Kind of coupling beam');

const fields = z
  .strictObject({
    kind,
    depth: length('Beam depth'),
    span: length('Clear span; by default that of a square core'),
    width: length("Beam width; by default the wall's thickness"),
    count: count('Beams a floor; by default two between U or box piers, and otherwise one', 20),
    strength: overHeight(measure('Shear strength of one beam, in place of beta', 'kN').min(0)),
    bars: z.strictObject(barFields('Bars in each diagonal, or at the top and at the bottom')),
    distribution: overHeight(measure("Relative strength of a floor's beams").min(0)),
  })
  .partial();

/** What all bays share. */
export const beam = fields.extend({
  kind: kind.default('diagonal'),
  barOffset: measure("Distance of the bars' ends from the beam's axis, over its depth")
    .positive()
    .max(0.5)
    .default(0.4),
  tieRatio: measure('Steel ratio of the top bars, and of the bottom bars').min(0).max(0.1).default(0.001),
  anchorage: measure('Anchorage at each end of a bar or steel beam', 'm').min(0).default(1.5),
  yieldStrength: measure("A steel beam's expected yield strength", 'MPa').min(100).max(2000).default(380),
});

/** How each bay differs from `beam`, from the left. */
export const beams = z.array(fields).max(MOST_PIERS - 1);

export type BeamFields = z.output<typeof beam>;
