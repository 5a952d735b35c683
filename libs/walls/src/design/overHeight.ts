import { count } from '@spandrel/base';
import { z } from 'zod';

export const MOST_STOREYS = 1000;

/** One value for the whole height, or steps from the base up. The last step goes on to the roof. */
export type OverHeight = number | { storeys: number; value: number }[];

export function overHeight(value: z.ZodNumber): z.ZodType<OverHeight, OverHeight> {
  return z.union([
    value,
    z.array(z.strictObject({ storeys: count('Storeys in this step', MOST_STOREYS), value })).min(1),
  ]);
}

/** The value at each storey, from the base up. */
export function perStorey(profile: OverHeight, storeys: number): number[] {
  if (typeof profile === 'number') return new Array<number>(storeys).fill(profile);
  const values: number[] = [];
  profile.forEach((step, i) => {
    const top = i === profile.length - 1 ? storeys : Math.min(storeys, values.length + step.storeys);
    while (values.length < top) values.push(step.value);
  });
  return values;
}
