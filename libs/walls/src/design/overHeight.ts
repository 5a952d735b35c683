import { badInput, count, type Path } from '@spandrel/base';
import { z } from 'zod';

export const MOST_STOREYS = 1000;

/** One value for the whole height, one for each storey, or steps from the base up. The last step goes on to the roof. */
export type OverHeight = number | number[] | { storeys: number; value: number }[];

export function overHeight(value: z.ZodNumber): z.ZodType<OverHeight, OverHeight> {
  return z.union([
    value,
    z.array(z.strictObject({ storeys: count('Storeys in this step', MOST_STOREYS), value })).min(1),
    z.array(value).min(1).max(MOST_STOREYS),
  ]);
}

/** The ground storey is 0. */
export function atStorey(profile: OverHeight, storey: number): number {
  if (typeof profile === 'number') return profile;
  let top = 0,
    value = NaN;
  for (const step of profile) {
    value = typeof step === 'number' ? step : step.value;
    top += typeof step === 'number' ? 1 : step.storeys;
    if (storey < top) break;
  }
  return value;
}

/** The value at each storey, from the base up. */
export function perStorey(profile: OverHeight, storeys: number): number[] {
  const values = new Array<number>(storeys);
  for (let storey = 0; storey < storeys; storey++) values[storey] = atStorey(profile, storey);
  return values;
}

/** The shortest profile that has a value at each storey. */
export function asSteps(values: number[]): OverHeight {
  const steps: { storeys: number; value: number }[] = [];
  for (const value of values) {
    const last = steps.at(-1);
    if (last?.value === value) last.storeys++;
    else steps.push({ storeys: 1, value });
  }
  return steps.length === 1 ? values[0] : steps;
}

/** The ground storey, and each one at which any of the profiles takes a step, in order. */
export function changingStoreys(profiles: (OverHeight | undefined)[], storeys: number): number[] {
  const starts = new Set([0]);
  for (const profile of profiles) {
    if (!Array.isArray(profile)) continue;
    let top = 0;
    for (const step of profile.slice(0, -1)) {
      top += typeof step === 'number' ? 1 : step.storeys;
      if (top < storeys) starts.add(top);
    }
  }
  return [...starts].sort((a, b) => a - b);
}

/** Something made anew only where a profile takes a step, for each storey. Storeys that are alike share it. */
export function byStorey<T>(
  profiles: (OverHeight | undefined)[],
  storeys: number,
  make: (storey: number) => T,
): T[] {
  const made = new Array<T>(storeys);
  changingStoreys(profiles, storeys).forEach((storey, step, steps) =>
    made.fill(make(storey), storey, steps[step + 1]),
  );
  return made;
}

/** Refuses, anywhere in a design, a list of bare values that is not one for each storey. */
export function checkStoreyLists(fields: object, storeys: number, path: Path = []): void {
  for (const key in fields) {
    const value: unknown = fields[key as keyof object];
    if (typeof value !== 'object' || value === null) continue;
    const here = [...path, Array.isArray(fields) ? Number(key) : key];
    if (!Array.isArray(value) || typeof value[0] !== 'number') checkStoreyLists(value, storeys, here);
    else if (value.length !== storeys) {
      throw badInput(
        `expected one value for each of ${storeys} storeys, found ${value.length}; steps are written { storeys: 10, value: ${value[0]} }`,
        here,
      );
    }
  }
}
