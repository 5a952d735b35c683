// The table from which the kernel reads its gauges, two at a time.
import type { GaugeValues } from '../dynamics/Stepper';
import type { Kernel } from '../kernel/Kernel';
import * as at from './layout';

/** A gauge as a weight for each address of a displacement or a resultant. */
export class GaugeTerms extends Map<number, number> {
  add(address: number, weight: number): void {
    if (weight !== 0) this.set(address, weight + (this.get(address) ?? 0));
  }
}

/** Returns live views of the gauges' values. Nothing may be allocated after it. */
export function writeGaugeTable(kernel: Kernel, gauges: GaugeTerms[]): GaugeValues {
  const lengths = Array.from({ length: Math.ceil(gauges.length / 2) }, (_, pair) =>
    Math.max(1, gauges[2 * pair].size, gauges[2 * pair + 1]?.size ?? 0),
  );
  let first = kernel.allocate(at.GAUGE_TERM * lengths.reduce((sum, length) => sum + length, 0));
  kernel.setWord(at.GAUGE_TERMS, first);
  lengths.forEach((length, pair) => {
    // A term that only fills its lane is left to read the zero at address 0.
    for (const lane of [0, 1]) {
      let term = first;
      gauges[2 * pair + lane]?.forEach((weight, address) => {
        kernel.setWord(term + (lane ? at.GAUGE_SECOND : at.GAUGE_FIRST), address);
        kernel.setDouble(term + at.GAUGE_WEIGHTS + 8 * lane, weight);
        term += at.GAUGE_TERM;
      });
    }
    kernel.setWord(first + at.GAUGE_END, first + length * at.GAUGE_TERM);
    first += length * at.GAUGE_TERM;
  });
  const size = 16 * lengths.length;
  const values = kernel.allocate(3 * size);
  kernel.setWord(at.GAUGES, values);
  kernel.setWord(at.GAUGE_PAIRS, lengths.length);
  const [now, highest, lowest] = [0, 1, 2].map((i) => kernel.doubles(values + i * size, gauges.length));
  return { now, highest, lowest };
}
