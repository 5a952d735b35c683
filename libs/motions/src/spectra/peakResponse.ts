// A linear oscillator, integrated exactly for a motion that is linear between samples (Nigam and Jennings 1969).
import type { Motion } from '../Motion';

/**
 * The pseudo-acceleration (g, signed) of largest magnitude, and the sample at which it occurs or that follows it.
 * @param history If given, it is filled with the pseudo-acceleration at the end of each substep.
 */
export function peakResponse(
  motion: Motion,
  period: number,
  damping: number,
  substeps = 1,
  history?: Float64Array,
): { peak: number; at: number } {
  const { samples } = motion;
  const dt = motion.dt / substeps;
  const omega = (2 * Math.PI) / period;
  const damped = omega * Math.sqrt(1 - damping ** 2);
  const decay = Math.exp(-damping * omega * dt);
  const [cos, sin] = [decay * Math.cos(damped * dt), (decay * Math.sin(damped * dt)) / damped];
  // Under a ramp the response is a ramp, offset + drift · t, plus a free vibration that starts at (a, b).
  const step = (u: number, v: number, from: number, to: number): number[] => {
    const drift = (from - to) / (dt * omega ** 2);
    const offset = -from / omega ** 2 - (2 * damping * drift) / omega;
    const [a, b] = [u - offset, v - drift];
    return [
      offset + drift * dt + a * cos + (b + damping * omega * a) * sin,
      drift + b * cos - (omega ** 2 * a + damping * omega * b) * sin,
    ];
  };
  // A step is linear in its four arguments.
  const [[uu, vu], [uv, vv], [uFrom, vFrom], [uTo, vTo]] = [
    step(1, 0, 0, 0),
    step(0, 1, 0, 0),
    step(0, 0, 1, 0),
    step(0, 0, 0, 1),
  ];
  let u = 0,
    v = 0,
    peak = 0,
    at = 0;
  const share = 1 / substeps;
  let from = samples[0];
  for (let i = 1, reading = 0, left = substeps - 1; i < samples.length;) {
    const to = samples[i] - left * share * (samples[i] - samples[i - 1]);
    const next = uu * u + uv * v + (uFrom * from + uTo * to);
    v = vu * u + vv * v + (vFrom * from + vTo * to);
    u = next;
    from = to;
    if (history) history[reading++] = u * omega ** 2;
    if (Math.abs(u) > Math.abs(peak)) {
      peak = u;
      at = i;
    }
    if (left-- === 0) {
      left = substeps - 1;
      i++;
    }
  }
  return { peak: peak * omega ** 2, at };
}
