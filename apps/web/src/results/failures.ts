// The one rule for every mean, box, line and cell: a failed variant gives it no value, and is counted beside it.
import { formatNumber } from '../text/format';
import type { Column, Results } from './Results';
import { isFailure } from './verdicts';

type Judged = Pick<Results, 'verdicts'>;

/** NaN for a failed variant's output, even one that an estimate gave before it collapsed. */
export function soundValue(
  { verdicts }: Judged,
  { values, group }: Pick<Column, 'values' | 'group'>,
  variant: number,
): number {
  return group !== 'Inputs' && isFailure(verdicts[variant]) ? NaN : values[variant];
}

export function countFailed({ verdicts }: Judged, variants: number[]): number {
  return variants.reduce((count, i) => count + Number(isFailure(verdicts[i])), 0);
}

/** Nothing if none did. */
export function describeFailed(failed: number, count: number): string {
  return failed ? `${formatNumber(failed)} of ${formatNumber(count)} failed` : '';
}
