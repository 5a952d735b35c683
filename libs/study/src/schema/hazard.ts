import { count, measure } from '@spandrel/base';
import { accelerationUnits, spectrumSchema } from '@spandrel/motions';
import { z } from 'zod';

const scale = measure('Factor on the accelerations')
  .refine((factor) => factor !== 0, 'a scale of zero leaves no motion')
  .default(1);

const recordFile = z.strictObject({
  file: z.string().min(1).describe('Relative to the study file'),
  dt: measure('Time step, where the file states none', 's').positive().max(1).optional(),
  unit: z
    .enum(Object.keys(accelerationUnits) as (keyof typeof accelerationUnits)[])
    .optional()
    .describe('Unit, where the file states none'),
  scale,
});

const synthetic = z.strictObject({
  synthetic: count('Number of motions matched to the spectrum', 100),
  seed: z.int32().default(1),
  scale,
});

export const hazardSchema = z.strictObject({
  spectrum: spectrumSchema.optional(),
  records: z.array(z.union([recordFile, synthetic])).default([]),
});
