import { measure } from '@spandrel/base';
import { z } from 'zod';
import { atStorey, overHeight, type OverHeight } from './overHeight';

export const barDiameter = overHeight(measure('Bar diameter', 'm').positive().max(0.1));

export interface Bars {
  count: OverHeight;
  diameter: OverHeight;
}

export function barFields(label: string): Record<keyof Bars, z.ZodType<OverHeight, OverHeight>> {
  return { count: overHeight(z.int().min(0).max(10_000).describe(label)), diameter: barDiameter };
}

/** m² */
export function barArea({ count, diameter }: Bars, storey: number): number {
  return (atStorey(count, storey) * Math.PI * atStorey(diameter, storey) ** 2) / 4;
}
