import type { Design } from '../design/designSchema';
import { perStorey } from '../design/overHeight';
import { WEB_RATIO } from '../design/pierFields';
import { SHAPES } from './Outline';

const lengthOf = ({ pier }: Design): number | undefined => pier.length ?? pier.leg;

/** Whether `pier` alone describes them. */
const areAlike = ({ piers, pier }: Design): boolean =>
  typeof piers === 'number' && pier.shape !== 'rectangles';

/**
 * By dotted name, what a field is when it is left out, and the building's `height`; undefined where it has no
 * single value. Each reads only the fields that it needs, so that the others may be worked out from it.
 */
export const impliedValues: Record<string, (design: Design) => number | undefined> = {
  height: ({ storeys, storeyHeight }) =>
    storeys && storeyHeight && perStorey(storeyHeight, storeys).reduce((sum, height) => sum + height),
  'pier.length': ({ pier }) => pier.leg,
  'pier.webRatio': ({ pier }) => (pier.webBars || pier.bars ? undefined : WEB_RATIO),
  'beam.span': (design) => {
    if (design.piers !== 2 || design.pier.shape !== 'U') return undefined;
    const [flange, leg] = [design.pier.flange, lengthOf(design)];
    return flange && leg && flange - 2 * leg;
  },
  'beam.count': (design) => {
    const { shape } = design.pier;
    return areAlike(design) && shape !== 'rectangles' ? SHAPES[shape].webs : undefined;
  },
  'beam.width': (design) => {
    const { thickness } = design.pier;
    return areAlike(design) && typeof thickness === 'number' ? thickness : undefined;
  },
};
