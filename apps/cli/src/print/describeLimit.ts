import type { Limit } from '@spandrel/study';

export function describeLimit({ output, min, max, over }: Limit): string {
  const statistic =
    over === 'mean'
      ? output
      : `${typeof over === 'string' ? over : `percentile ${over.percentile} of`} ${output}`;
  return min === undefined
    ? `${statistic} ≤ ${max}`
    : max === undefined
      ? `${statistic} ≥ ${min}`
      : `${min} ≤ ${statistic} ≤ ${max}`;
}
