import type { GaugeValues } from '../dynamics/Stepper';
import type { Deformation } from '../elements/kinematics';
import { linearSprings, type Element } from '../frame/Frame';
import type { Gauge } from '../frame/Gauge';
import * as planar from '../kernel/layout';
import * as at from './layout';
import type { Memory } from './Memory';
import type { SectionPart } from './parts';

/** A weight for each address of a displacement or a resultant. */
type Terms = [address: number, weight: number][];

/** Each element's sections and hinges, with the address of their lanes. */
type Lanes = Map<Element, [SectionPart, number][]>;

function gaugeTerms({ deformation, endForces = [] }: Gauge, rows: Uint32Array, lanes: Lanes): Terms {
  const terms = new Map<number, number>();
  const add = (address: number, weight: number): void => {
    if (weight !== 0) terms.set(address, weight + (terms.get(address) ?? 0));
  };
  const addDeformation = ({ freedoms, weights }: Deformation, factor: number): void =>
    freedoms.forEach((freedom, i) => {
      if (freedom >= 0) add(rows[freedom] + at.ROW_DISPLACEMENT, factor * weights[i]);
    });
  if (deformation) addDeformation(deformation, 1);
  for (const { element, freedom, weight } of endForces) {
    for (const spring of linearSprings(element))
      addDeformation(spring.deformation, weight * spring.stiffness * spring.deformation.weights[freedom]);
    for (const [{ section }, lane] of lanes.get(element) ?? []) {
      add(lane + at.GROUP_FORCE, weight * section.strain.weights[freedom]);
      add(lane + at.GROUP_MOMENT, weight * section.curvature.weights[freedom]);
    }
  }
  return [...terms];
}

/** Writes the gauges, and returns live views of their values. Nothing may be allocated after it. */
export function writeGauges(
  memory: Memory,
  gauges: Gauge[],
  rows: Uint32Array,
  groups: Map<SectionPart, number>,
): GaugeValues {
  const lanes: Lanes = new Map();
  for (const entry of groups) lanes.set(entry[0].element, [...(lanes.get(entry[0].element) ?? []), entry]);
  const terms = gauges.map((gauge) => gaugeTerms(gauge, rows, lanes));
  const lengths = Array.from({ length: Math.ceil(gauges.length / 2) }, (_, pair) =>
    Math.max(1, terms[2 * pair].length, terms[2 * pair + 1]?.length ?? 0),
  );
  let first = memory.allocate(planar.TERM * lengths.reduce((sum, length) => sum + length, 0));
  memory.setWord(planar.GAUGE_TERMS, first);
  lengths.forEach((length, pair) => {
    // A term that only fills its lane is left to read the zero at address 0.
    [planar.TERM_FIRST, planar.TERM_SECOND].forEach((field, lane) =>
      terms[2 * pair + lane]?.forEach(([address, weight], i) => {
        memory.setWord(first + i * planar.TERM + field, address);
        memory.setDouble(first + i * planar.TERM + planar.TERM_WEIGHTS + 8 * lane, weight);
      }),
    );
    memory.setWord(first + planar.TERM_END, first + length * planar.TERM);
    first += length * planar.TERM;
  });
  const size = 16 * lengths.length;
  const values = memory.allocate(3 * size);
  memory.setWord(planar.GAUGES, values);
  memory.setWord(planar.GAUGE_PAIRS, lengths.length);
  const [now, highest, lowest] = [0, 1, 2].map((i) => memory.doubles(values + i * size, gauges.length));
  return { now, highest, lowest };
}
