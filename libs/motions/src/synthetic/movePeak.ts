import { DT, ENVELOPE } from './shapedNoise';

/** How far a correction reaches to either side, in decay times of the oscillator. */
const REACH = 3;

const impulse = new Float64Array(ENVELOPE.length);
const weights = new Float64Array(ENVELOPE.length);

/**
 * Changes an oscillator's pseudo-acceleration at sample `at` by `change`. Of all corrections under the envelope near
 * that instant that add no final velocity or displacement, it makes the least: the oscillator's impulse response,
 * reversed in time, less a straight line.
 */
export function movePeak(
  samples: Float64Array,
  { period, damping, at }: { period: number; damping: number; at: number },
  change: number,
): void {
  const omega = (2 * Math.PI) / period;
  const damped = omega * Math.sqrt(1 - damping ** 2);
  const decay = Math.exp(-damping * omega * DT);
  const twiceCos = 2 * decay * Math.cos(damped * DT);
  const reach = Math.ceil(REACH / (damping * omega * DT));
  const [first, last] = [Math.max(0, at - reach), Math.min(samples.length - 1, at + reach)];
  impulse.fill(0, at, last + 1);
  impulse[at - 1] = (-(omega ** 2) / damped) * decay * Math.sin(damped * DT) * DT;
  for (let i = at - 2; i >= first; i--)
    impulse[i] = twiceCos * impulse[i + 1] - decay * decay * impulse[i + 2];

  // Weighted sums of 1, k, k², g, g k and g², where g is the impulse response and k counts from the peak.
  let [w, wk, wkk, wg, wgk, wgg] = [0, 0, 0, 0, 0, 0];
  for (let i = first; i <= last; i++) {
    const k = i - at;
    const g = impulse[i];
    const weight = (weights[i] = ENVELOPE[i] * (1 - (k * k) / (reach * reach)));
    w += weight;
    wk += weight * k;
    wkk += weight * k * k;
    wg += weight * g;
    wgk += weight * g * k;
    wgg += weight * g * g;
  }
  const slope = (w * wgk - wk * wg) / (w * wkk - wk * wk);
  const offset = (wg - slope * wk) / w;
  const size = change / (wgg - offset * wg - slope * wgk);
  for (let i = first; i <= last; i++)
    samples[i] += size * weights[i] * (impulse[i] - offset - slope * (i - at));
}
