import { badInput } from '@spandrel/base';
import type { Line } from '../lines';

/** The last decimal place that any of the times uses. */
function printedResolution(times: number[]): number {
  let unit = 1;
  for (const time of times)
    while (unit > 1e-9 && Math.abs(time / unit - Math.round(time / unit)) > 1e-4) unit /= 10;
  return unit;
}

/** The step of a column of times, which must be even but for the rounding of their printed digits. */
export function findTimeStep(times: number[], lines: Line[]): number {
  const steps = times.length - 1;
  const mean = (times[steps] - times[0]) / steps;
  const tolerance = Math.min(0.02 * mean + printedResolution(times), 0.3 * mean);
  if (!(mean > 0) || times.some((time, i) => Math.abs(time - times[0] - i * mean) > tolerance)) {
    const gaps = times.slice(1).map((time, i) => time - times[i]);
    const usual = gaps.toSorted((a, b) => a - b)[gaps.length >> 1];
    const at = gaps.reduce(
      (worst, gap, i) => (Math.abs(gap - usual) > 1.01 * Math.abs(gaps[worst] - usual) ? i : worst),
      0,
    );
    throw badInput(
      `line ${lines[at + 1].number}: the time step is uneven: ${times[at + 1]} follows ${times[at]}, where the usual step is ${Number(usual.toPrecision(6))}`,
    );
  }
  return Number(mean.toPrecision(9));
}
