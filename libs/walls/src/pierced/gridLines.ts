import { TOUCHING } from './Panels';

/** Some coordinates in order, without those that touch the one before. */
export function distinct(coordinates: number[]): number[] {
  const kept: number[] = [];
  for (const value of coordinates.toSorted((a, b) => a - b))
    if (kept.length === 0 || value - kept[kept.length - 1] >= TOUCHING) kept.push(value);
  return kept;
}

/** Which of the distinct coordinates stands for a value. */
export function lineAt(lines: number[], value: number): number {
  return lines.findLastIndex((line) => line <= value);
}
