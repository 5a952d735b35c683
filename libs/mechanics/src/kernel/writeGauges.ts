// The gauges, four at a time. Four that are alike at four levels running have as few terms as one.
import type { GaugeValues } from '../dynamics/Stepper';
import type { Element } from '../frame/Frame';
import type { Gauge } from '../frame/Gauge';
import type { Kernel } from './Kernel';
import { inFours, LANES } from './lanes';
import * as at from './layout';
import type { LinkSection, Part } from './links';

/** Returns the address of so many vectors for the gauges to read. A term may reach a little beyond them, with no weight there. */
export function allocateChanges(kernel: Kernel, vectors: number): number {
  return kernel.allocate(16 * (vectors + 2)) + 16;
}

/** Where the changes are: of each freedom, and of each section's two resultants. */
interface Changes {
  moves: Uint32Array;
  sections: Map<LinkSection, [number, number]>;
}

/** Each element's parts, with the addresses of their section's changes. */
type Parts = Map<Element, { part: Part; addresses: number[] }[]>;

function indexParts(sections: Changes['sections']): Parts {
  const parts: Parts = new Map();
  for (const [section, addresses] of sections) {
    for (const part of section.parts) {
      if (!parts.has(part.element)) parts.set(part.element, []);
      parts.get(part.element)?.push({ part, addresses });
    }
  }
  return parts;
}

/** Four gauges' weights, by the address of the first of four changes. */
function collectTerms(four: Gauge[], moves: Uint32Array, parts: Parts): Map<number, number[]> {
  const terms = new Map<number, number[]>();
  four.forEach(({ deformation, endForces = [] }, lane) => {
    const add = (address: number, weight: number): void => {
      if (weight === 0) return;
      const weights = terms.get(address - 4 * lane) ?? [0, 0, 0, 0];
      weights[lane] += weight;
      terms.set(address - 4 * lane, weights);
    };
    deformation?.freedoms.forEach(
      (freedom, i) => freedom >= 0 && add(moves[freedom], deformation.weights[i]),
    );
    for (const { element, freedom, weight } of endForces)
      for (const { part, addresses } of parts.get(element) ?? [])
        part.shares.forEach((share, i) =>
          add(addresses[i], weight * share * part.deformation.weights[freedom]),
        );
  });
  return terms;
}

/** Writes the gauges, and returns live views of their values. Nothing may be allocated after it. */
export function writeGauges(kernel: Kernel, gauges: Gauge[], { moves, sections }: Changes): GaugeValues {
  const parts = indexParts(sections);
  const fours = inFours(gauges).map((four) => collectTerms(four, moves, parts));
  // Four gauges with no term have one that reads the zeros at address 0.
  const bytes = fours.map(({ size }) => at.TERM * Math.max(1, size));
  let first = kernel.allocate(bytes.reduce((sum, each) => sum + each, 0));
  kernel.setWord(at.GAUGE_TERMS, first);
  fours.forEach((terms, i) => {
    let term = first;
    for (const [address, weights] of terms) {
      kernel.setWord(term + at.TERM_CHANGES, address);
      weights.forEach((weight, lane) => kernel.setSingle(term + at.TERM_WEIGHTS + 4 * lane, weight));
      term += at.TERM;
    }
    kernel.setWord(first + at.TERM_END, (first += bytes[i]));
  });
  const size = 8 * LANES * fours.length;
  const values = kernel.allocate(3 * size);
  kernel.setWord(at.GAUGES, values);
  kernel.setWord(at.GAUGE_FOURS, fours.length);
  const [now, highest, lowest] = [0, 1, 2].map((i) => kernel.doubles(values + i * size, gauges.length));
  return { now, highest, lowest };
}
