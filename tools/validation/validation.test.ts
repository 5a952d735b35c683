import { expectClose, withShared } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { replay } from './replay';
import { specimens } from './specimens';

test.runIf(withShared).each(specimens)(
  "$name's peak strength each way is the measured one within 10 %",
  (specimen) => {
    const { measured, computed } = replay(specimen);
    measured.peaks.forEach((peak, i) => expectClose(computed.peaks[i], peak, 0.1));
    const reach = ({ points }) => Math.max(...points.map(([x]) => x));
    expectClose(reach(computed), reach(measured), 1e-9);
    expect(computed.energy).toBeGreaterThan(0);
  },
);
