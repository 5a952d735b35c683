// A pier is described facing right: x runs along the load, from its flange toward the tips of its legs.
import { count, measure } from '@spandrel/base';
import { z } from 'zod';
import { barDiameter, barFields } from './barFields';
import { overHeight } from './overHeight';

export const MOST_PIERS = 12;
export const WEB_RATIO = 0.0025;

export const length = (label: string): z.ZodNumber => measure(label, 'm').positive().max(1000);
const position = (label: string): z.ZodNumber => measure(label, 'm').min(-1000).max(1000);

export const rhoM = overHeight(measure('Mechanical steel ratio ρm').positive());

const shape = z.enum(['U', 'I', 'T', 'L', 'box', 'rectangular', 'rectangles']).describe('Pier shape');
const boundaryShare = measure('Share of a leg or flange in each boundary zone').positive().max(0.5);

const rectangle = z.strictObject({
  x: overHeight(position("Rectangle's near corner, along the load")),
  y: overHeight(position("Rectangle's near corner, across the load")),
  length: overHeight(length("Rectangle's side along the load")),
  width: overHeight(length("Rectangle's side across the load")),
});

const fields = z
  .strictObject({
    shape,
    dimensions: z.enum(['outer', 'centre-line']).describe('How the lengths are measured'),
    flange: length('Flange length'),
    leg: length('Leg length'),
    length: length('Pier length along the load; the same as leg'),
    thickness: overHeight(length('Wall thickness')),
    flangeThickness: overHeight(length("Flange thickness; by default the wall's")),
    rectangles: z.array(rectangle).min(1).max(50),
    facing: z.enum(['right', 'left']).describe('Where the legs point; by default left in the last pier only'),
    gravityLoad: measure("Gravity load on a pier's base, in place of n0", 'kN').min(0),
    webRatio: measure(`Vertical steel ratio of the webs; by default ${WEB_RATIO}`).min(0).max(0.1),
    boundaryShare,
    boundaryLength: length('Length of each boundary zone, in place of its share'),
    boundaryBars: z.strictObject(barFields('Bars in each boundary zone')),
    webBars: z.strictObject({
      diameter: barDiameter,
      spacing: overHeight(length('Spacing of the web bars')),
      layers: count('Layers of web bars', 10).default(2),
    }),
    bars: z
      .array(z.strictObject({ x: position('Position of a row of bars'), ...barFields('Bars in the row') }))
      .min(1)
      .max(500),
  })
  .partial();

/** What all piers share. */
export const pier = fields.extend({ shape: shape.default('U'), boundaryShare: boundaryShare.default(0.2) });

const ownFields = fields.extend({ rhoM: rhoM.optional() });

/** How many there are, or how each differs from `pier`, from the left. */
export const piers = z.union([count('Piers', MOST_PIERS), z.array(ownFields).min(1).max(MOST_PIERS)]);

export type PierFields = z.output<typeof pier> & z.output<typeof ownFields>;
