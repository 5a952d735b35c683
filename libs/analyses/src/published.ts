import type { Analysis } from './Analysis';
import { capacityDesign } from './capacity-design/capacityDesign';
import { continuum } from './continuum/continuum';
import { ddbd } from './ddbd/ddbd';

export const published: Analysis[] = [continuum, ddbd, capacityDesign];
