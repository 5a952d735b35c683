import { measure } from '@spandrel/base';
import { z } from 'zod';
import { codes, type CodeName } from './codeStiffness';

const load = z
  .strictObject({
    triangular: measure('Triangular load, at the roof', 'kN/m').min(0).default(0),
    uniform: measure('Uniform load', 'kN/m').min(0).default(0),
    top: measure('Load at the roof', 'kN').min(0).default(0),
  })
  .refine(({ triangular, uniform, top }) => triangular + uniform + top > 0, 'give at least one load');

export const continuumOptions = z.strictObject({
  stiffness: z
    .enum(Object.keys(codes) as CodeName[])
    .default('gross')
    .describe('Section properties'),
  pierStiffness: measure("Piers' effective EI over the gross value, in place of the code's")
    .positive()
    .optional(),
  beamStiffness: measure(
    "Concrete beams' effective EI over the gross value, shear included, in place of the code's",
  )
    .positive()
    .optional(),
  poissonsRatio: measure("Concrete's Poisson's ratio").min(0).max(0.5).default(0.2),
  pierFlexure: z
    .boolean()
    .default(false)
    .describe("Whether the piers' bending between floors adds to the racking"),
  load: load.optional(),
  shape: z
    .enum(['triangular', 'uniform', 'top'])
    .optional()
    .describe('Shape of the seismic load that acts where no load is given; by default triangular'),
  driftLimit: measure('Storey drift that the seismic load, times R, may cause').positive().default(0.02),
  responseModification: measure('Response modification factor R').min(1).default(6),
  importance: measure('Importance factor').positive().default(1),
  baseShearLimit: measure(
    "Most base shear of the seismic load; by default the code's, from the spectrum",
    'kN',
  )
    .positive()
    .optional(),
  amplification: measure("Factor Cd on the beams' elastic rotation; by default 4.5, or 1 under a given load")
    .positive()
    .optional(),
});

export type ContinuumOptions = z.output<typeof continuumOptions>;
