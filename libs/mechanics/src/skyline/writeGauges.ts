import type { GaugeValues } from '../dynamics/Stepper';
import type { Deformation } from '../elements/kinematics';
import { linearSprings, type Element } from '../frame/Frame';
import type { Gauge } from '../frame/Gauge';
import type { Kernel } from '../kernel/Kernel';
import { GaugeTerms, writeGaugeTable } from './gaugeTable';
import * as at from './layout';
import type { SectionPart } from './parts';

/** Each element's sections and hinges, with the address of their lanes. */
type Lanes = Map<Element, [SectionPart, number][]>;

function gaugeTerms({ deformation, endForces = [] }: Gauge, rows: Uint32Array, lanes: Lanes): GaugeTerms {
  const terms = new GaugeTerms();
  const addDeformation = ({ freedoms, weights }: Deformation, factor: number): void =>
    freedoms.forEach((freedom, i) => {
      if (freedom >= 0) terms.add(rows[freedom] + at.ROW_DISPLACEMENT, factor * weights[i]);
    });
  if (deformation) addDeformation(deformation, 1);
  for (const { element, freedom, weight } of endForces) {
    for (const spring of linearSprings(element))
      addDeformation(spring.deformation, weight * spring.stiffness * spring.deformation.weights[freedom]);
    for (const [{ section }, lane] of lanes.get(element) ?? []) {
      terms.add(lane + at.GROUP_FORCE, weight * section.strain.weights[freedom]);
      terms.add(lane + at.GROUP_MOMENT, weight * section.curvature.weights[freedom]);
    }
  }
  return terms;
}

/** Writes the gauges, and returns live views of their values. Nothing may be allocated after it. */
export function writeGauges(
  kernel: Kernel,
  gauges: Gauge[],
  rows: Uint32Array,
  groups: Map<SectionPart, number>,
): GaugeValues {
  const lanes: Lanes = new Map();
  for (const entry of groups) lanes.set(entry[0].element, [...(lanes.get(entry[0].element) ?? []), entry]);
  return writeGaugeTable(
    kernel,
    gauges.map((gauge) => gaugeTerms(gauge, rows, lanes)),
  );
}
