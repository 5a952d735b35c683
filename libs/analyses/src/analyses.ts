import type { Analysis } from './Analysis';
import { capacity } from './capacity/capacity';
import { capacityDesign } from './capacity-design/capacityDesign';
import { continuum } from './continuum/continuum';
import { ddbd } from './ddbd/ddbd';
import { ofOneBent } from './ddbd/ofOneBent';
import { nrha } from './nrha/nrha';
import { piercedWall } from './pierced-wall/piercedWall';
import { pushover } from './pushover/pushover';

export const analyses: Analysis[] = [
  ...[capacity, nrha, pushover].map(ofOneBent),
  continuum,
  ddbd,
  capacityDesign,
  piercedWall,
];

export function analysisNamed(name: string): Analysis {
  const analysis = analyses.find((candidate) => candidate.name === name);
  if (!analysis) throw new Error(`There is no analysis named ${name}.`);
  return analysis;
}
