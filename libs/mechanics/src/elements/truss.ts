// A pin-ended bar of one or more materials acting together.
import type { Element, Section } from '../frame/Frame';
import type { Law } from '../materials/laws';
import { combine, memberChord, type End } from './kinematics';

export function truss(
  start: End,
  end: End,
  parts: { law: Law; area: number }[],
): Element & { section: Section } {
  const { length, stretch } = memberChord(start, end);
  return {
    springs: [],
    section: {
      strain: combine([1 / length, stretch]),
      curvature: combine([0, stretch]),
      fibres: parts.map(({ law, area }) => ({ law, offset: 0, volume: area * length })),
    },
  };
}
