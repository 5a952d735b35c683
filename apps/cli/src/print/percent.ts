export function formatPercent(share: number): string {
  return `${(100 * share).toFixed(Math.abs(share) < 0.01 ? 2 : 1)} %`;
}
