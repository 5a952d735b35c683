import type { GaugeValues } from '../dynamics/Stepper';
import type { Element } from '../frame/Frame';
import type { Gauge } from '../frame/Gauge';
import type { Kernel } from './Kernel';
import * as at from './layout';
import type { LinkSection } from './linksOf';
import type { Rows } from './writeRows';

/** A weight for each address of a displacement or a resultant. */
type Terms = [address: number, weight: number][];

/** Writes the gauges, and returns live views of their values. Nothing may be allocated after it. */
export function writeGauges(
  kernel: Kernel,
  gauges: Gauge[],
  { rows, sections }: { rows: Rows; sections: Map<LinkSection, number> },
): GaugeValues {
  const partsOf = new Map<Element, (LinkSection['parts'][number] & { address: number })[]>();
  for (const [{ parts }, section] of sections) {
    for (const { element, deformation, shares } of parts) {
      const part = { element, deformation, shares, address: section + at.SECTION_RESULTANTS };
      partsOf.set(element, [...(partsOf.get(element) ?? []), part]);
    }
  }
  const termsOf = ({ deformation, endForces = [] }: Gauge): Terms => {
    const terms = new Map<number, number>();
    const add = (address: number, weight: number): void => {
      if (weight !== 0) terms.set(address, weight + (terms.get(address) ?? 0));
    };
    deformation?.freedoms.forEach((freedom, i) => {
      if (freedom >= 0) add(rows.ofFreedom[freedom] + at.ROW_DISPLACEMENT, deformation.weights[i]);
    });
    for (const { element, freedom, weight } of endForces) {
      for (const { deformation, shares, address } of partsOf.get(element) ?? [])
        shares.forEach((share, i) => add(address + 8 * i, weight * share * deformation.weights[freedom]));
    }
    return [...terms];
  };

  const pairs = Array.from({ length: Math.ceil(gauges.length / 2) }, (_, i) =>
    [2 * i, 2 * i + 1].map((gauge) => termsOf(gauges[gauge] ?? {})),
  );
  const lengths = pairs.map(([one, other]) => Math.max(1, one.length, other.length));
  let term = kernel.allocate(at.TERM * lengths.reduce((sum, length) => sum + length, 0));
  kernel.setWord(at.GAUGE_TERMS, term);
  pairs.forEach((pair, p) => {
    kernel.setWord(term + at.TERM_END, term + lengths[p] * at.TERM);
    for (let i = 0; i < lengths[p]; i++, term += at.TERM) {
      // A term that only fills its lane reads the zero at address 0.
      const [one, other] = pair.map((terms) => terms[i] ?? [0, 0]);
      kernel.setWord(term + at.TERM_FIRST, one[0]);
      kernel.setWord(term + at.TERM_SECOND, other[0]);
      kernel.setDouble(term + at.TERM_WEIGHTS, one[1]);
      kernel.setDouble(term + at.TERM_WEIGHTS + 8, other[1]);
    }
  });
  const size = 16 * pairs.length;
  const values = kernel.allocate(3 * size);
  kernel.setWord(at.GAUGES, values);
  kernel.setWord(at.GAUGE_PAIRS, pairs.length);
  const [now, highest, lowest] = [0, 1, 2].map((i) => kernel.doubles(values + i * size, gauges.length));
  return { now, highest, lowest };
}
