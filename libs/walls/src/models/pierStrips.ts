import { inadmissible } from '@spandrel/base';
import type { PierSection } from '../building/pierSection';
import type { Zone } from '../building/steelZones';
import { splitIntervals } from '../geometry/rectangles';

/** A slice of a pier's section (m), at an offset to the right of its axis. `area` includes `steel`. */
export interface Slice {
  offset: number;
  area: number;
  steel: number;
  /** Whether it is in a boundary zone at a free end, where the concrete may be confined. */
  isTip: boolean;
}

/** Cuts at the zones' edges, and evenly between them. */
function sliceZones(zones: Zone[], countIn: (length: number) => number): Slice[] {
  return splitIntervals(zones.flatMap(({ from, to }) => [from, to])).flatMap(({ from, to }) => {
    const within = zones.filter((zone) => zone.from < (from + to) / 2 && zone.to > (from + to) / 2);
    const count = within.length && Math.max(1, countIn(to - from));
    const length = (to - from) / count;
    return Array.from({ length: count }, (_, i) => ({
      offset: from + (i + 0.5) * length,
      area: within.reduce((sum, { width }) => sum + width * length, 0),
      steel: within.reduce((sum, { width, steelRatio }) => sum + width * length * steelRatio, 0),
      isTip: within.every(({ kind }) => kind === 'tip'),
    }));
  });
}

/** From the left. A row of bars is shared by the slices on either side, so that its centroid stays. */
export function pierStrips(
  { zones, rows }: PierSection,
  { flangeStrips, legStrips }: { flangeStrips: number; legStrips: number },
): Slice[] {
  const webs = zones.filter(({ kind }) => kind !== 'flange');
  const flanges = zones.filter(({ kind }) => kind === 'flange');
  const reach = Math.max(...webs.map(({ to }) => to)) - Math.min(...webs.map(({ from }) => from));
  const slices = [
    ...sliceZones(flanges, () => (webs.length ? flangeStrips : legStrips)),
    // The nudge settles a tie the same way in a pier and in its mirror image.
    ...sliceZones(webs, (length) => Math.round((legStrips * length) / reach + 1e-6)),
  ].sort((a, b) => a.offset - b.offset);
  for (const { position, area } of rows) {
    const left = slices.findLast(({ offset }) => offset <= position) ?? slices[0];
    const right = slices.find(({ offset }) => offset > position) ?? left;
    const share = left === right ? 0 : (position - left.offset) / (right.offset - left.offset);
    left.steel += (1 - share) * area;
    right.steel += share * area;
  }
  if (slices.some(({ area, steel }) => steel >= area))
    throw inadmissible('a row of bars is more steel than its strip of the wall can hold');
  return slices;
}
