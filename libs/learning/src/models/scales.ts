// Between an engineer's values and the numbers that models work on.
import type { Values } from '@spandrel/study';
import { extent, mean, sampleSkewness, standardDeviation } from 'simple-statistics';

/** A numeric input has a range, and a categorical one has levels. */
export interface InputRange {
  name: string;
  min?: number;
  max?: number;
  levels?: Values[string][];
}

/** Power laws are straight in logarithms, but a range that reaches towards zero would be stretched out of shape. */
function suitsLogarithms(min: number, max: number): boolean {
  return min > 0 && max < 20 * min;
}

export function inputRanges(names: string[], designs: Values[]): InputRange[] {
  return names.map((name) => {
    const values = designs.map((design) => design[name]);
    if (!values.every((value) => typeof value === 'number')) return { name, levels: [...new Set(values)] };
    const [min, max] = extent(values);
    return { name, min, max };
  });
}

export function covers({ min = NaN, max = NaN, levels }: InputRange, value: Values[string]): boolean {
  return levels ? levels.includes(value) : typeof value === 'number' && value >= min && value <= max;
}

/** A number's share of its range, and a flag for each level of a category. */
export function encode(ranges: InputRange[], values: Values): number[] {
  const features: number[] = [];
  for (const { name, min = 0, max = 0, levels } of ranges) {
    const value = values[name] as number;
    if (levels) features.push(...levels.map((level) => Number(level === value)));
    else if (min === max) features.push(0.5);
    else if (!suitsLogarithms(min, max)) features.push((value - min) / (max - min));
    else features.push(Math.log(Math.max(value / min, 1e-3)) / Math.log(max / min));
  }
  return features;
}

export interface TargetScale {
  logarithmic: boolean;
  centre: number;
  /** Zero for a constant. */
  spread: number;
}

export function fitScale(values: number[]): TargetScale {
  const [min, max] = extent(values);
  if (max - min <= 1e-9 * Math.abs(max)) return { logarithmic: false, centre: values[0], spread: 0 };
  const skew = (sample: number[]): number => (sample.length < 3 ? 0 : Math.abs(sampleSkewness(sample)));
  const logarithmic = suitsLogarithms(min, max) || (min > 0 && skew(values.map(Math.log)) <= skew(values));
  const warped = logarithmic ? values.map(Math.log) : values;
  return { logarithmic, centre: mean(warped), spread: standardDeviation(warped) };
}

export function standardise({ logarithmic, centre, spread }: TargetScale, value: number): number {
  return ((logarithmic ? Math.log(Math.max(0, value)) : value) - centre) / (spread || 1);
}

export function restore({ logarithmic, centre, spread }: TargetScale, standard: number): number {
  return logarithmic ? Math.exp(centre + spread * standard) : centre + spread * standard;
}
