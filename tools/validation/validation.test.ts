import { expectClose, withShared } from '@spandrel/testing';
import { expect, test } from 'vitest';
import { replay } from './replay';
import { specimens } from './specimens';

// These miss the 10 %, by the ratios that docs/validation.md reports.
const MISSES = { 'TUB-EW': [1.179, 1.167], 'TUB-NS': [1.173, 1.156], 'RW-A20-P10-S38': [1.044, 1.147] };

test.runIf(withShared).each(specimens.filter(({ name }) => name in MISSES))(
  '$name is as much too strong as the manual says, and within 10 % at half the hardening',
  (specimen) => {
    const { measured, computed } = replay(specimen);
    const softer = replay(specimen, { hardening: 0.005 }).computed;
    measured.peaks.forEach((peak, i) => {
      expectClose(computed.peaks[i] / peak, MISSES[specimen.name][i], 0.002);
      expectClose(softer.peaks[i], peak, 0.1);
    });
  },
);

test.runIf(withShared).each(specimens.filter(({ name }) => !(name in MISSES)))(
  "$name's peak strength each way is the measured one within 10 %",
  (specimen) => {
    const { measured, computed } = replay(specimen);
    measured.peaks.forEach((peak, i) => expectClose(computed.peaks[i], peak, 0.1));
    const reach = ({ points }) => Math.max(...points.map(([x]) => x));
    expectClose(reach(computed), reach(measured), 1e-9);
    expect(computed.energy).toBeGreaterThan(0);
  },
);
