// A pin-ended bar of one or more materials acting together.
import type { Element, Law, Section } from '../frame/Frame';
import { chordOf, combine, type End } from './kinematics';

export function truss(
  start: End,
  end: End,
  parts: { law: Law; area: number }[],
): Element & { section: Section } {
  const { length, stretch } = chordOf(start, end);
  return {
    springs: [],
    section: {
      strain: combine([1 / length, stretch]),
      curvature: combine([0, stretch]),
      fibres: parts.map(({ law, area }) => ({ law, offset: 0, volume: area * length })),
    },
  };
}
