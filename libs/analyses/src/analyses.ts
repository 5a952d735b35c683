import type { Analysis } from './Analysis';
import { capacity } from './capacity/capacity';
import { ofOneBent } from './ddbd/ofOneBent';
import { nrha } from './nrha/nrha';
import { pierced } from './pierced';
import { published } from './published';
import { pushover } from './pushover/pushover';

export const analyses: Analysis[] = [...[capacity, nrha, pushover].map(ofOneBent), ...published, ...pierced];

export function analysisNamed(name: string): Analysis {
  const analysis = analyses.find((candidate) => candidate.name === name);
  if (!analysis) throw new Error(`There is no analysis named ${name}.`);
  return analysis;
}
