// The formulas and tables of FEMA P695 (2009). docs/methods/ida.md says which were checked, and which are recalled.
import { measure } from '@spandrel/base';
import { z } from 'zod';

/** By seismic design category: the MCE's SMS and SM1 (g), the cap Cu on the period, and the target ε0. */
const CATEGORIES = {
  Dmax: { sms: 1.5, sm1: 0.9, cu: 1.4, epsilon: 1.5 },
  Dmin: { sms: 0.75, sm1: 0.3, cu: 1.5, epsilon: 1 },
  Cmax: { sms: 0.75, sm1: 0.3, cu: 1.5, epsilon: 1 },
  Cmin: { sms: 0.5, sm1: 0.2, cu: 1.63, epsilon: 1 },
  Bmax: { sms: 0.5, sm1: 0.2, cu: 1.63, epsilon: 1 },
  Bmin: { sms: 0.25, sm1: 0.1, cu: 1.7, epsilon: 1 },
};

type Category = keyof typeof CATEGORIES;

/** The dispersion of each rating of quality, from superior to poor. */
const RATINGS = { A: 0.1, B: 0.2, C: 0.35, D: 0.5 };

/** −Φ⁻¹(p), by the probability of collapse in per cent. */
const DEVIATES = { 10: 1.2815515655, 20: 0.8416212336 };

const rating = z.enum(['A', 'B', 'C', 'D']);

export const p695Options = z.strictObject({
  category: z
    .enum(Object.keys(CATEGORIES) as Category[])
    .default('Dmax')
    .describe('Seismic design category, which sets the MCE'),
  designQuality: rating.default('B').describe('Rating of the design requirements'),
  testQuality: rating.default('B').describe('Rating of the test data'),
  modelQuality: rating.default('C').describe('Rating of the model'),
  normalise: z.boolean().default(true).describe('Whether the records are normalised by peak ground velocity'),
  ductility: measure('Period-based ductility μT; by default from a pushover').min(1).optional(),
});

export type P695Options = z.output<typeof p695Options>;

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** T = Cu Ta (s) of a building of walls, from its height (m). */
export function codePeriod(category: Category, height: number): number {
  return Math.max(0.25, CATEGORIES[category].cu * 0.0488 * height ** 0.75);
}

/** SMT (g). */
export function mceIntensity(category: Category, period: number): number {
  const { sms, sm1 } = CATEGORIES[category];
  return Math.min(sms, sm1 / period);
}

/** SSF = exp(β1 (ε0 − ε(T))), for the far-field set. */
export function spectralShapeFactor(category: Category, period: number, ductility: number): number {
  const beta1 = 0.14 * (clamp(ductility, 1, 8) - 1) ** 0.42;
  return Math.exp(beta1 * (CATEGORIES[category].epsilon - clamp(0.6 * (1.5 - period), 0, 0.6)));
}

/** βTOT, to the nearest 0.025. */
export function totalDispersion(
  { designQuality, testQuality, modelQuality }: P695Options,
  ductility: number,
): number {
  const betweenRecords = clamp(0.1 + 0.1 * ductility, 0.2, 0.4);
  const ratings = [designQuality, testQuality, modelQuality].map((each) => RATINGS[each]);
  return Math.round(40 * Math.hypot(betweenRecords, ...ratings)) / 40;
}

/** The adjusted margin at which the MCE has a given probability (%) of causing collapse. */
export function acceptableMargin(percent: keyof typeof DEVIATES, dispersion: number): number {
  return Math.exp(DEVIATES[percent] * dispersion);
}
