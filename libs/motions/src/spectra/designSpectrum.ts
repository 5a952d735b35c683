import { measure } from '@spandrel/base';
import { z } from 'zod';

export const spectrumSchema = z.strictObject({
  code: z.literal('asce7'),
  sds: measure('Spectral acceleration at short periods', 'g').positive(),
  sd1: measure('Spectral acceleration at one second', 'g').positive(),
  tl: measure('Long-period transition', 's').positive().default(8),
});

export type Spectrum = z.output<typeof spectrumSchema>;

/** The design pseudo-acceleration (g) at a period (s). */
export function spectralAcceleration({ sds, sd1, tl }: Spectrum, period: number): number {
  const plateauEnd = sd1 / sds;
  if (period < 0.2 * plateauEnd) return sds * (0.4 + (0.6 * period) / (0.2 * plateauEnd));
  if (period <= plateauEnd) return sds;
  return period <= tl ? sd1 / period : (sd1 * tl) / period ** 2;
}
