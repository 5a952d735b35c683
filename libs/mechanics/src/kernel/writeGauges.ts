import type { GaugeValues } from '../dynamics/Stepper';
import type { Element } from '../frame/Frame';
import type { Gauge } from '../frame/Gauge';
import type { Kernel } from './Kernel';
import * as at from './layout';
import type { LinkSection, Part } from './links';
import type { Rows } from './writeRows';

/** A weight for each address of a displacement or a resultant. */
type Terms = [address: number, weight: number][];

/** Each element's parts, with the address of their section's resultants. */
type Parts = Map<Element, { part: Part; address: number }[]>;

function indexParts(sections: Map<LinkSection, number>): Parts {
  const parts: Parts = new Map();
  for (const [section, address] of sections) {
    for (const part of section.parts) {
      if (!parts.has(part.element)) parts.set(part.element, []);
      parts.get(part.element)?.push({ part, address: address + at.SECTION_RESULTANTS });
    }
  }
  return parts;
}

function gaugeTerms({ deformation, endForces = [] }: Gauge, rowOf: Uint32Array, parts: Parts): Terms {
  const terms = new Map<number, number>();
  const add = (address: number, weight: number): void => {
    if (weight !== 0) terms.set(address, weight + (terms.get(address) ?? 0));
  };
  deformation?.freedoms.forEach((freedom, i) => {
    if (freedom >= 0) add(rowOf[freedom] + at.ROW_DISPLACEMENT, deformation.weights[i]);
  });
  for (const { element, freedom, weight } of endForces) {
    for (const { part, address } of parts.get(element) ?? [])
      part.shares.forEach((share, i) =>
        add(address + 8 * i, weight * share * part.deformation.weights[freedom]),
      );
  }
  return [...terms];
}

/** Writes the gauges, and returns live views of their values. Nothing may be allocated after it. */
export function writeGauges(
  kernel: Kernel,
  gauges: Gauge[],
  { rows, sections }: { rows: Rows; sections: Map<LinkSection, number> },
): GaugeValues {
  const parts = indexParts(sections);
  const pairs = Array.from({ length: Math.ceil(gauges.length / 2) }, (_, i) =>
    [2 * i, 2 * i + 1].map((gauge) => gaugeTerms(gauges[gauge] ?? {}, rows.ofFreedom, parts)),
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
