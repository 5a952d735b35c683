// Elastic design spectra. docs/hazard.md gives their formulas.
import { convert, inadmissible, measure } from '@spandrel/base';
import { z } from 'zod';

const acceleration = (label: string): z.ZodNumber => measure(label, 'g').positive().max(20);
const period = (label: string): z.ZodNumber => measure(label, 's').positive();

const twoPoints = {
  sds: acceleration('Spectral acceleration at short periods'),
  sd1: acceleration('Spectral acceleration at one second'),
};

const longPeriod = period('Long-period transition; 6 s by default in TBDY');

const eurocode = z.strictObject({
  code: z.literal('ec8'),
  ag: acceleration('Design ground acceleration on rock'),
  ground: z.enum(['A', 'B', 'C', 'D', 'E']).describe('Ground type'),
  type: z.int().min(1).max(2).default(1).describe('Spectrum type'),
  damping: measure('Damping ratio of the spectrum').positive().max(0.5).default(0.05),
  td: period("Start of the constant displacement range; by default the type's").min(0.8).optional(),
});

export const pointsSchema = z
  .array(z.tuple([measure('Period', 's').min(0), acceleration('Spectral acceleration')]))
  .min(2, 'a spectrum needs at least two points')
  .superRefine((points, context) => {
    const at = points.findIndex(([each], i) => i > 0 && each <= points[i - 1][0]);
    if (at > 0)
      context.addIssue({
        code: 'custom',
        path: [at],
        message: `the periods must rise, but ${points[at][0]} follows ${points[at - 1][0]}`,
      });
  })
  .describe('Pairs of period (s) and spectral acceleration (g)');

/** The codes' spectra. A site's own is a list of points. */
export const spectrumSchema = z.discriminatedUnion('code', [
  z.strictObject({
    code: z.literal('asce7').describe('Code, or `site` for a table'),
    ...twoPoints,
    tl: longPeriod.default(8),
  }),
  z.strictObject({
    code: z.literal('tbdy2018'),
    ...twoPoints,
    tl: longPeriod.default(6),
  }),
  eurocode,
]);

export type Spectrum =
  z.output<typeof spectrumSchema> | { code: 'site'; points: z.output<typeof pointsSchema> };

/** S, TB and TC for spectra of type 1 and type 2. */
// prettier-ignore
const GROUNDS = {
  A: [[1, 0.15, 0.4],    [1, 0.05, 0.25]],
  B: [[1.2, 0.15, 0.5],  [1.35, 0.05, 0.25]],
  C: [[1.15, 0.2, 0.6],  [1.5, 0.1, 0.25]],
  D: [[1.35, 0.2, 0.8],  [1.8, 0.1, 0.3]],
  E: [[1.4, 0.15, 0.5],  [1.6, 0.05, 0.25]],
};

/** s. A site's table that starts here or below starts at the PGA. */
const NEAR_ZERO = 0.02;

/** The period (s) from which spectral displacement stays level: TL, TD, or a table's last period. */
export function displacementCorner(spectrum: Spectrum): number {
  if (spectrum.code === 'site') return spectrum.points[spectrum.points.length - 1][0];
  return spectrum.code === 'ec8' ? (spectrum.td ?? (spectrum.type === 1 ? 2 : 1.2)) : spectrum.tl;
}

/** The periods (s) for which a spectrum is given. */
export function periodsCovered(spectrum: Spectrum): [number, number] {
  if (spectrum.code !== 'site') return [0, Infinity];
  const [[first]] = spectrum.points;
  return [first <= NEAR_ZERO ? 0 : first, displacementCorner(spectrum)];
}

/** The damping ratio that a spectrum is for. */
export function spectrumDamping(spectrum: Spectrum | undefined): number {
  return spectrum?.code === 'ec8' ? spectrum.damping : 0.05;
}

/** Every code's spectrum rises from `ground` to `plateau` at `start`, and falls as 1/T from `end`. */
function codeShape(
  spectrum: Exclude<Spectrum, { code: 'site' }>,
): Record<'ground' | 'plateau' | 'start' | 'end', number> {
  if (spectrum.code !== 'ec8') {
    const { sds, sd1 } = spectrum;
    return { ground: 0.4 * sds, plateau: sds, start: (0.2 * sd1) / sds, end: sd1 / sds };
  }
  const [soil, start, end] = GROUNDS[spectrum.ground][spectrum.type - 1];
  const eta = Math.max(0.55, Math.sqrt(10 / (5 + 100 * spectrum.damping)));
  return { ground: spectrum.ag * soil, plateau: 2.5 * spectrum.ag * soil * eta, start, end };
}

/** The periods (s) at which a spectrum has a corner. */
export function cornerPeriods(spectrum: Spectrum): number[] {
  if (spectrum.code === 'site') return spectrum.points.map(([each]) => each);
  const { start, end } = codeShape(spectrum);
  return [start, end, displacementCorner(spectrum)];
}

/** The design pseudo-acceleration (g) at a period (s). A site's table is not extrapolated: that is `inadmissible`. */
export function spectralAcceleration(spectrum: Spectrum, period: number): number {
  if (spectrum.code === 'site') {
    const [from, to] = periodsCovered(spectrum);
    if (period < from * (1 - 1e-9) || period > to * (1 + 1e-9))
      throw inadmissible(
        `the site's spectrum covers ${from} to ${to} s, but is needed at ${Number(period.toPrecision(3))} s`,
      );
    const next = Math.max(
      1,
      spectrum.points.findIndex(([each]) => each >= Math.min(period, to)),
    );
    const [[t0, a0], [t1, a1]] = spectrum.points.slice(next - 1, next + 1);
    return a0 + (a1 - a0) * Math.max(0, (period - t0) / (t1 - t0));
  }
  const { ground, plateau, start, end } = codeShape(spectrum);
  if (period < start) return ground + ((plateau - ground) * period) / start;
  if (period <= end) return plateau;
  return ((plateau * end) / period) * Math.min(1, displacementCorner(spectrum) / period);
}

/** The same shape at a multiple of the accelerations. They are rounded, so that 1.5 × 0.6 is the 0.9 that a user would write. */
export function scaledSpectrum(spectrum: Spectrum, factor: number): Spectrum {
  const times = (acceleration: number): number => convert(acceleration, factor);
  if (spectrum.code === 'site')
    return { ...spectrum, points: spectrum.points.map(([period, sa]) => [period, times(sa)]) };
  if (spectrum.code === 'ec8') return { ...spectrum, ag: times(spectrum.ag) };
  return { ...spectrum, sds: times(spectrum.sds), sd1: times(spectrum.sd1) };
}
