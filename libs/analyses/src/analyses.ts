import type { Analysis } from './Analysis';
import { capacity } from './capacity/capacity';
import { nrha } from './nrha/nrha';

export const analyses: Analysis[] = [capacity, nrha];

export function analysisNamed(name: string): Analysis {
  const analysis = analyses.find((candidate) => candidate.name === name);
  if (!analysis) throw new Error(`There is no analysis named ${name}.`);
  return analysis;
}
