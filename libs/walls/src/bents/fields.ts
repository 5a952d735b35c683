// What stands beside the coupled wall, and what a displacement-based design of it aims at.
import { count, measure } from '@spandrel/base';
import { z } from 'zod';
import { beam } from '../design/beamFields';
import { pier } from '../design/pierFields';

/** How a further kind of coupled wall differs from `pier` and `beam`. */
const otherBent = z.strictObject({
  count: count('Coupled walls of this kind', 100).default(1),
  pier: pier
    .pick({ dimensions: true, flange: true, length: true, thickness: true, flangeThickness: true })
    .extend({ shape: pier.shape.shape.unwrap().optional() })
    .default({}),
  beam: beam
    .pick({ depth: true, span: true, width: true, count: true, strength: true })
    .extend({ kind: beam.shape.kind.unwrap().optional() })
    .default({}),
});

const strain = (label: string): z.ZodNumber => measure(label).positive().max(0.2);

const performance = z.strictObject({
  drift: measure('Storey drift that the design may reach').positive().max(0.1).default(0.025),
  steelStrain: strain("Steel strain that the piers' base may reach").default(0.06),
  concreteStrain: strain("Confined concrete strain that the piers' base may reach").default(0.018),
  beamStrain: strain("Strain that the beams' bars may reach").default(0.05),
  barDiameter: measure("Diameter of the piers' main bars, and the most for the beams'", 'm')
    .positive()
    .max(0.06)
    .default(0.02),
  ultimateRatio: measure("Steel's ultimate strength over its yield strength").min(1).max(2).default(1.25),
});

export const bentFields = {
  bents: count('Equal coupled walls that share the floors', 100).default(1),
  otherBents: z.array(otherBent).max(20).optional(),
  plainWallInertia: measure('Effective second moment of area of all plain walls', 'm⁴').min(0).default(0),
  couplingRatio: measure('Share of the overturning moment that the beams are designed to carry')
    .positive()
    .lt(1)
    .optional(),
  performance: performance.prefault({}),
  reinforcement: z
    .enum(['given', 'ddbd'])
    .default('given')
    .describe("Whether the piers' and beams' steel is as given, or as displacement-based design finds it"),
};
