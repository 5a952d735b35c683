/** A figure with the ends of its interval. */
export interface Estimate {
  value: number;
  low: number;
  high: number;
}
