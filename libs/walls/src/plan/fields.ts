// What a user may say of walls in plan. x and y are horizontal, and walls are given by their centre lines.
import { measure } from '@spandrel/base';
import { z } from 'zod';
import { beam } from '../design/beamFields';
import { length, pier, rhoM } from '../design/pierFields';

const MOST_DOORS = 20;

const point = (label: string): z.ZodArray<z.ZodNumber> =>
  z.array(measure(label, 'm').min(-1000).max(1000)).length(2);

const backbone = z
  .strictObject({
    stiffness: measure("A beam's effective EI over the gross value; by default as its kind has").positive(),
    peakStrength: measure("A beam's greatest shear over its strength; by default as its kind has")
      .min(1)
      .max(3),
    peakRotation: measure('Chord rotation at that shear; by default as its kind has').positive().max(1),
    residualStrength: measure("A beam's residual shear over its strength; by default as its kind has")
      .positive()
      .max(3),
    residualRotation: measure('Chord rotation at the residual shear; by default as its kind has')
      .positive()
      .max(1),
  })
  .partial();

/** How a door's beams differ from `beam`. */
const doorBeam = beam
  .pick({ depth: true, width: true, strength: true, bars: true, distribution: true })
  .extend({ kind: beam.shape.kind.unwrap().optional(), backbone: backbone.optional() });

const door = z.strictObject({
  at: measure("From the wall's start to the door's centre", 'm'),
  width: length("Door width, the beam's clear span"),
  beam: doorBeam.optional(),
});

const section = pier.pick({ thickness: true, webRatio: true, webBars: true, boundaryBars: true }).extend({
  boundaryShare: measure("Share of a panel's length in each boundary zone; by default 0.2")
    .positive()
    .max(0.5)
    .optional(),
});

const wall = z.strictObject({
  from: point("Start of the wall's centre line, x and y").optional(),
  to: point("End of the wall's centre line, x and y").optional(),
  ...section.shape,
  rhoM: rhoM.optional(),
  doors: z.array(door).max(MOST_DOORS).optional(),
});

export const plan = z.strictObject({
  ...section.shape,
  backbone: backbone.optional(),
  floor: z
    .strictObject({
      length: length("Floor's side along x").optional(),
      width: length("Floor's side along y").optional(),
      massOffset: point("From the floor's centre to its mass centre, x and y").optional(),
    })
    .optional(),
  walls: z.record(z.string(), wall).meta({ namedEntries: true }).optional(),
});

export type PlanFields = z.output<typeof plan>;
export type WallFields = z.output<typeof wall>;
export type DoorBeamFields = z.output<typeof doorBeam>;
export type BackboneFields = z.output<typeof backbone>;
