// Linear oscillators, integrated exactly for a motion that is linear between samples (Nigam and Jennings 1969).
import type { Motion } from '../Motion';

function pseudoAcceleration({ dt, samples }: Motion, period: number, damping: number): number {
  const omega = (2 * Math.PI) / period;
  const damped = omega * Math.sqrt(1 - damping ** 2);
  const decay = Math.exp(-damping * omega * dt);
  const [cos, sin] = [decay * Math.cos(damped * dt), (decay * Math.sin(damped * dt)) / damped];
  let u = 0,
    v = 0,
    peak = 0;
  for (let i = 1; i < samples.length; i++) {
    // Under a ramp the response is a ramp, offset + drift · t, plus a free vibration that starts at (a, b).
    const drift = (samples[i - 1] - samples[i]) / (dt * omega ** 2);
    const offset = -samples[i - 1] / omega ** 2 - (2 * damping * drift) / omega;
    const a = u - offset;
    const b = v - drift;
    u = offset + drift * dt + a * cos + (b + damping * omega * a) * sin;
    v = drift + b * cos - (omega ** 2 * a + damping * omega * b) * sin;
    peak = Math.max(peak, Math.abs(u));
  }
  return peak * omega ** 2;
}

/** The pseudo-accelerations (g) of a motion at some periods (s). */
export function responseSpectrum(motion: Motion, periods: number[], damping = 0.05): number[] {
  return periods.map((period) => pseudoAcceleration(motion, period, damping));
}
