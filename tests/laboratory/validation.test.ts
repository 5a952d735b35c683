import { expectClose, withShared } from '@spandrel/testing';
import { mean } from 'simple-statistics';
import { expect, test } from 'vitest';
import { replay } from './replay';
import { specimens } from './specimens';
import { tabledStrengthRatios } from './tabledWalls';
import { replayInPlan } from './wallInPlan';

test.runIf(withShared).each(specimens)(
  "$name's peak strength each way is the measured one within 10 %",
  (specimen) => {
    const { measured, computed } = replay(specimen);
    measured.peaks.forEach((peak, i) => expectClose(computed.peaks[i], peak, 0.1));
    const reach = ({ points }) => Math.max(...points.map(([x]) => x));
    expectClose(reach(computed), reach(measured), 1e-9);
  },
);

test.runIf(withShared)('the tabled walls are as strong, on average, as the manual says', () => {
  const ratios = tabledStrengthRatios();
  expect(ratios).toHaveLength(66);
  expect(mean(ratios)).toBeCloseTo(0.9, 2);
});

test.runIf(withShared).each(['web', 'flanges'])('TUB as a plan is within 10 % along its %s', (cycle) => {
  const [{ measured, computed }] = replayInPlan(cycle);
  measured.peaks.forEach((peak, i) => expectClose(computed.peaks[i], peak, 0.1));
});

test.runIf(withShared)('along its diagonal it is as much too strong as the manual says', () => {
  const ratios = replayInPlan('diagonal').flatMap(({ measured, computed }) =>
    computed.peaks.map((peak, i) => peak / measured.peaks[i]),
  );
  [1.06, 1.26, 1.44, 1.33].forEach((stated, i) => expectClose(ratios[i], stated, 0.01));
});
