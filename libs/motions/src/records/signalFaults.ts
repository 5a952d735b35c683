// What a record's own numbers show to be wrong with it: gaps, clipping and a baseline that is not level.
import { GRAVITY } from '@spandrel/base';
import { polynomialTrend, withoutTrend } from '../correction/polynomialTrend';
import { peakMagnitude, type Motion } from '../Motion';

/** What programs write for a missing sample: -999, 9999.9, SAC's -12345, the ends of the integers, and 1e30 or more. */
const MARKER = /^-?(9{2,}(\.9+)?|9\.9{2,}|12345|3276[78]|838860[78]|214748364[78]|[\d.]+e\+[3-9]\d)$/;
/**
 * The most that the velocity may drift, over the peak of what is left without the drift. Most processed records stay
 * under 0.1. More is allowed of a drift under 0.1 m/s, and of noise that never dies down, whose velocity wanders.
 */
const MOST_DRIFT = { usual: 0.5, slight: 1, steady: 4 };
const REMEDY = 'correct it with the baseline or filter option';

function round(value: number): number {
  return Number(value.toPrecision(3));
}

function timeAt(i: number, dt: number): string {
  return `${Number((i * dt).toPrecision(6))} s`;
}

/** The least step between two samples that differ, which is about the last digit of a coarse record. */
function resolution(samples: Float64Array): number {
  return samples.reduce(
    (least, sample, i) => Math.min(least, Math.abs(sample - samples[i - 1]) || Infinity),
    Infinity,
  );
}

/** A marker stands clear of the motion, whereas a sample that happens to be -999 lies among its neighbours. */
function findKnownMarker(values: number[], dt: number): string | undefined {
  const marked = values.map((value) => Math.abs(value) > 9 && MARKER.test(String(value)));
  if (!marked.includes(true)) return undefined;
  const jump = (i: number): number => Math.abs(values[i] - values[i - 1]);
  let usual = 0;
  for (let i = 1; i < values.length; i++) if (!marked[i] && !marked[i - 1]) usual = Math.max(usual, jump(i));
  const edge = marked.findIndex((is, i) => i > 0 && is !== marked[i - 1] && jump(i) > 2 * usual);
  if (edge < 0) return undefined;
  const marker = values[marked[edge] ? edge : edge - 1];
  const count = values.filter((value) => value === marker).length;
  return `it holds ${marker} at ${timeAt(values.indexOf(marker), dt)}${count > 1 ? ` and ${count - 1} times more` : ''}, which looks like the mark of a gap but is taken as acceleration; mend the file`;
}

/** One value far beyond all the others, whatever it is. */
function findSpike(values: number[], dt: number): string | undefined {
  const top = values.reduce((most, value) => (Math.abs(value) > Math.abs(most) ? value : most));
  const rest = values.reduce((most, value) => (value === top ? most : Math.max(most, Math.abs(value))), 0);
  if (values.length < 50 || rest === 0 || Math.abs(top) < 5 * rest) return undefined;
  return `it holds ${top} at ${timeAt(values.indexOf(top), dt)}, far beyond all its other numbers, which looks like a spike or the mark of a gap; mend the file`;
}

/** A stretch of one value with strong shaking right up to both of its ends. */
function findFlatGap({ dt, samples: values }: Motion): string | undefined {
  const range = (part: Float64Array): number =>
    part.reduce((a, b) => Math.max(a, b), -Infinity) - part.reduce((a, b) => Math.min(a, b), Infinity);
  const strong = Math.max(0.1 * range(values), 100 * resolution(values));
  const shortest = Math.max(10, 0.2 / dt);
  for (let from = 0, to = 1; to < values.length; to++) {
    if (values[to] === values[from]) continue;
    const isGap =
      to - from >= shortest &&
      range(values.slice(Math.max(0, from - Math.ceil(shortest)), from)) > strong &&
      range(values.slice(to, to + Math.ceil(shortest))) > strong;
    if (isGap)
      return `it stays at ${round(values[from])} g from ${timeAt(from, dt)} to ${timeAt(to - 1, dt)} amid strong shaking, which looks like a gap`;
    from = to;
  }
  return undefined;
}

/** How many samples are cut to the largest value. A rounded peak, or a motion that repeats, has as many just beneath. */
function countClipped(values: Float64Array): number {
  const sorted = values.toSorted().reverse();
  const counts: number[] = [];
  for (let i = 0; i < sorted.length && counts.length < 7; i++)
    if (sorted[i] === sorted[i - 1]) counts[counts.length - 1]++;
    else counts.push(1);
  if (counts.length < 7 || counts[0] < 3) return 0;
  const beneath = counts.slice(1, 6).reduce((sum, count) => sum + count) / 5;
  const [top] = sorted;
  // Beside a rounded peak that is flat in its last digit, the samples fall only a little.
  const steep = Math.max(10 * resolution(values), 0.01 * (top - sorted[sorted.length - 1]));
  let shoulders = 0;
  for (let i = 0; i < values.length; i++) {
    if (values[i] !== top) continue;
    if (top - values[i - 1] > steep) shoulders++;
    if (top - values[i + 1] > steep) shoulders++;
  }
  const isCut = counts[0] >= (shoulders > 0 ? 3 : 8) * beneath;
  // A weak record of few digits often meets its peak again, far within the instrument's range.
  return isCut && (top >= 0.06 || counts[0] >= 30 * beneath) ? counts[0] : 0;
}

function findClipping({ samples }: Motion): string | undefined {
  const sides = [samples, samples.map((sample) => -sample)];
  const counts = sides.map(countClipped);
  const side = sides[counts[0] >= counts[1] ? 0 : 1];
  const level = side.reduce((most, sample) => Math.max(most, sample));
  // A record of one sign may rest at its least value.
  if (counts[0] + counts[1] === 0 || level === 0) return undefined;
  return `it seems to be clipped: ${counts[0] + counts[1]} samples stop at ${round(Math.abs(level))} g, so its true peaks are lost`;
}

/** A number among the file's own that is no acceleration. */
export function findMarker(values: number[], dt: number): string | undefined {
  return findKnownMarker(values, dt) ?? findSpike(values, dt);
}

/** Faults of the recording, which no correction mends. */
export function findDamage(motion: Motion): string[] {
  return [findClipping(motion) ?? findFlatGap(motion) ?? []].flat();
}

/** A filter that takes much of the peak has a corner within the shaking, as when periods are given for frequencies. */
export function findFilterLoss(raw: Motion, filtered: Motion): string[] {
  const [before, after] = [withoutTrend(raw.samples, 1), filtered.samples].map(peakMagnitude);
  return after < 0.7 * before
    ? [`the filter cuts its peak from ${round(before)} g to ${round(after)} g; its corners are in Hz`]
    : [];
}

/** Whether a motion is about as strong in its first and its last tenth as throughout. */
function isSteady(samples: Float64Array): boolean {
  const power = (part: Float64Array): number =>
    part.reduce((sum, sample) => sum + sample ** 2, 0) / part.length;
  const tenth = Math.ceil(samples.length / 10);
  return Math.min(power(samples.subarray(0, tenth)), power(samples.subarray(-tenth))) > 0.5 * power(samples);
}

/** The ground comes to rest after an earthquake, so a velocity that keeps growing comes from the baseline. */
export function findDrift({ dt, samples }: Motion): string[] {
  const mean = samples.reduce((sum, sample) => sum + sample, 0) / samples.length;
  const level = withoutTrend(samples, 1);
  const crossings = level.filter((sample, i) => sample * level[i - 1] < 0).length;
  // A pulse of a few swings is not an earthquake, and need not end at rest.
  if (crossings < 8 && Math.abs(mean) <= peakMagnitude(level)) return [];
  let sum = 0;
  const velocity = samples.map(
    (sample, i) => (sum += i ? (GRAVITY * dt * (sample + samples[i - 1])) / 2 : 0),
  );
  const trend = polynomialTrend(velocity, 2);
  const drift = peakMagnitude(trend.map((value) => value - trend[0]));
  const shaking = peakMagnitude(velocity.map((value, i) => value - trend[i]));
  const most = isSteady(level) ? MOST_DRIFT.steady : drift < 0.1 ? MOST_DRIFT.slight : MOST_DRIFT.usual;
  if (!(drift > most * shaking)) return [];
  const isOffset = Math.abs(sum) > 0.7 * drift;
  if (!isOffset)
    return [`its baseline drifts, which adds about ${round(drift)} m/s to its velocity; ${REMEDY}`];
  const gravity = Math.abs(Math.abs(mean) - 1) < 0.1 ? ', as if gravity were left in a vertical channel' : '';
  return [
    `its baseline is offset by ${round(mean)} g on average${gravity}, so its velocity drifts to ${round(sum)} m/s; ${REMEDY}`,
  ];
}
