// What a user may say of a design. A field without a default is optional here: the analysis that reads it asks for it.
import { count, measure } from '@spandrel/base';
import { z } from 'zod';
import { bentFields } from '../bents/fields';
import { piercedFields } from '../pierced/fields';
import { MOST_STOREYS, overHeight } from './overHeight';
import { presetNames } from './presets';

const length = (label: string): z.ZodNumber => measure(label, 'm').positive();

const pier = z.strictObject({
  shape: z.enum(['U']).default('U').describe('Pier shape'),
  dimensions: z.enum(['centre-line']).optional().describe('How the lengths are measured'),
  flange: length('Flange length').optional(),
  leg: length('Leg length').optional(),
  thickness: overHeight(length('Wall thickness')).optional(),
  webRatio: measure('Vertical steel ratio of the webs').min(0).max(0.1).default(0.0025),
  boundaryShare: measure('Share of a leg or flange in each boundary zone').positive().max(0.5).default(0.2),
});

const beam = z.strictObject({
  depth: length('Beam depth').optional(),
  span: length('Clear span; by default that of a square core').optional(),
  width: length("Beam width; by default the wall's thickness").optional(),
  count: count('Beams a floor', 20).default(2),
  barOffset: measure("Distance of the bars' ends from the beam's axis, over its depth")
    .positive()
    .max(0.5)
    .default(0.4),
  tieRatio: measure('Steel ratio of the top bars, and of the bottom bars').min(0).max(0.1).default(0.001),
  anchorage: measure('Anchorage at each end of a bar', 'm').min(0).default(1.5),
});

const concrete = z.strictObject({
  modulus: measure("Concrete's modulus", 'MPa').min(1000).max(100_000).default(37_000),
  overstrength: measure("Concrete's expected strength over fck").positive().default(1.3),
});

const steel = z.strictObject({
  modulus: measure("Steel's modulus", 'MPa').min(10_000).max(1_000_000).default(200_000),
  overstrength: measure("Steel's expected strength over fyk").positive().default(1.17),
  density: measure("Steel's density", 't/m³').positive().default(7.85),
});

export const designSchema = z.strictObject({
  preset: z.enum(presetNames).optional().describe('Preset'),
  storeys: count('Storeys', MOST_STOREYS).optional(),
  storeyHeight: overHeight(length('Storey height')).optional(),
  floorMass: overHeight(measure('Floor mass', 't').positive()).optional(),
  pier: pier.prefault({}),
  beam: beam.prefault({}),
  criticalHeight: measure('Height of the confined boundary zones', 'm').min(0).optional(),
  fck: measure('Characteristic concrete strength', 'MPa').min(5).max(200).default(50),
  fyk: measure('Characteristic steel strength', 'MPa').min(100).max(2000).default(420),
  concrete: concrete.prefault({}),
  steel: steel.prefault({}),
  n0: measure('Gravity load ratio n0').min(0).optional(),
  rhoM: measure('Mechanical steel ratio ρm').positive().optional(),
  beta: measure('Relative yield parameter β').default(0),
  ...bentFields,
  ...piercedFields,
});

export type Design = z.output<typeof designSchema>;
