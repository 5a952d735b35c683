import type { Design } from '../design/designSchema';
import { bayMembers, pierMembers } from '../design/members';
import { atStorey } from '../design/overHeight';
import { parseOutline, SHAPES, type Outline } from './Outline';
import { TOUCHING } from './rectangles';

/** How many separate walls end at a pier's right (1) or left (−1) face, at the base. */
function legsAtFace(pier: Outline, side: number): number {
  if (pier.shape !== 'rectangles') return SHAPES[pier.shape].webs;
  const parts = pier.rectangles.map(({ x, y, length, width }) => ({
    reach: side * pier.facing > 0 ? atStorey(x, 0) + atStorey(length, 0) : -atStorey(x, 0),
    from: atStorey(y, 0),
    to: atStorey(y, 0) + atStorey(width, 0),
  }));
  const face = Math.max(...parts.map(({ reach }) => reach));
  const ends = parts.filter(({ reach }) => face - reach < TOUCHING).sort((a, b) => a.from - b.from);
  return ends.filter(({ from }, i) => ends.slice(0, i).every(({ to }) => from > to + TOUCHING)).length;
}

/** A pier of rectangles has one beam a floor by default, however many of its legs end at the bay. */
export function beamCountWarning(design: Design): string | undefined {
  const { storeys, pier, piers: list, beam } = design;
  const hasRectangles = [pier, ...(typeof list === 'number' ? [] : list)].some(
    ({ shape }) => shape === 'rectangles',
  );
  if (!hasRectangles || !storeys || beam.count !== undefined) return undefined;
  const piers = pierMembers(design).map((member, i, { length }) =>
    parseOutline(member, { storeys, turned: i > 0 && i === length - 1 }),
  );
  for (const [bay, { fields }] of bayMembers(design).entries()) {
    const [left, right] = [piers[bay], piers[bay + 1]];
    if (fields.count !== undefined || (left.shape !== 'rectangles' && right.shape !== 'rectangles')) continue;
    const legs = Math.min(legsAtFace(left, 1), legsAtFace(right, -1));
    if (legs > 1)
      return `${legs} legs face each other across bay ${bay + 1}, but piers of rectangles have one beam a floor by default; give beam.count: ${legs}, or 1 if that is meant`;
  }
  return undefined;
}
