// Numbers, durations and quantities in words.
import type { Limit } from '@spandrel/study';

export interface Measure {
  label: string;
  unit: string;
}

const grouped = new Intl.NumberFormat('en', { maximumFractionDigits: 20 });

/** Four significant digits, or all those before the point; a dash where there is no value. */
export function formatNumber(value: number | null | undefined, digits = 4): string {
  if (value === null || value === undefined || Number.isNaN(value)) return '–';
  const rounded = Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  const text = Math.abs(rounded) >= 1000 ? grouped.format(rounded) : String(rounded);
  return text.replace(/^-/, '−');
}

export function formatValue(value: unknown): string {
  return typeof value === 'number' || value == null ? formatNumber(value) : String(value);
}

/** Only all is 100 %, and only none is 0 %. */
export function formatShare(share: number): string {
  if (share > 0 && share < 0.005) return '< 1 %';
  return share >= 0.995 && share < 1 ? '> 99 %' : `${Math.round(100 * share)} %`;
}

export function plural(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function formatDuration(seconds: number): string {
  if (seconds < 90) return `${Math.ceil(seconds)} s`;
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

export function formatDate(date: string): string {
  return new Date(date).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}

/** A label without the explanation that may follow it. */
export function shortLabel(label: string): string {
  return label.split(';')[0];
}

/** A label with its unit; a pure number's is a dash. */
export function axisTitle({ label, unit }: Measure): string {
  return `${label} (${unit || '–'})`;
}

/** Text as lines of about so many letters, broken between words. */
export function wrapped(text: string, letters: number): string[] {
  return text.match(new RegExp(`\\S.{0,${Math.max(1, Math.floor(letters))}}(?= |$)|[^ ]+`, 'g')) ?? [];
}

export function formatRange(min: number | undefined, max: number | undefined): string {
  if (min === undefined) return `≤ ${formatNumber(max, 6)}`;
  return max === undefined
    ? `≥ ${formatNumber(min, 6)}`
    : `${formatNumber(min, 6)} to ${formatNumber(max, 6)}`;
}

export function statisticLabel({ over }: Pick<Limit, 'over'>): string {
  return typeof over === 'string' ? over : `percentile ${over.percentile}`;
}

export function formatLimit(limit: Limit): string {
  return formatRange(limit.min, limit.max) + (limit.over === 'mean' ? '' : ` (${statisticLabel(limit)})`);
}
