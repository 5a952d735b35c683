import { badInput, isSpandrelError, MOST } from '@spandrel/base';
import { findTimeStep } from './columns/findTimeStep';
import type { Line } from './lines';

/** s. Digitised film is customarily interpolated to 200 samples a second. */
const LONGEST_STEP = 0.005;

/** Samples at an even step. Those digitised at uneven times are interpolated, no more coarsely than they were taken. */
export function evenSamples(
  times: number[],
  values: number[],
  lines: Line[],
): { values: number[]; dt: number; warning?: string } {
  if (times.length < 2) throw badInput('it holds fewer than two samples');
  const back = times.findIndex((time, i) => time < times[i - 1]);
  if (back > 0)
    throw badInput(
      `line ${lines[back].number}: its time goes back, from ${times[back - 1]} to ${times[back]}`,
    );
  try {
    return { values, dt: findTimeStep(times, lines) };
  } catch (error) {
    if (!isSpandrelError(error)) throw error;
  }
  const span = times[times.length - 1] - times[0];
  const dt = Math.min(LONGEST_STEP, Math.max(1, Math.floor((1000 * span) / (times.length - 1))) / 1000);
  const length = Math.floor(span / dt + 1e-6) + 1;
  if (!(length <= MOST.recordPoints)) throw badInput(`it has more than ${MOST.recordPoints} points`);
  let at = 0;
  const even = Array.from({ length }, (_, i) => {
    const time = times[0] + i * dt;
    while (at < times.length - 2 && times[at + 1] <= time) at++;
    const gap = times[at + 1] - times[at];
    return gap > 0 ? values[at] + ((values[at + 1] - values[at]) * (time - times[at])) / gap : values[at];
  });
  return { values: even, dt, warning: `its times are uneven, so it was interpolated to a step of ${dt} s` };
}
